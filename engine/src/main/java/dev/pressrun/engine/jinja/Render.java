package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one record's rendering, shared by all programs of its document. For one thread at a time. */
public final class Render {
    /** Handling this many characters counts as one step. */
    private static final int CHARACTERS_PER_STEP = 16;

    private final Environment environment;
    private Map<String, ?> record;
    private boolean isolated;
    private long steps;
    private long written;
    private int depth;
    private @Nullable Place place;
    private @Nullable Set<Problem> warnings;
    private @Nullable Map<Class<?>, Object> attachments;

    /** The record is only read, and only through {@code get} and {@code containsKey} unless a template lists it. */
    public Render(Map<String, ?> record, Environment environment) {
        this.record = record;
        this.environment = environment;
    }

    public Environment environment() {
        return environment;
    }

    /** The tag that is running; null between programs. */
    public @Nullable Place place() {
        return place;
    }

    /** Notes something for the manifest that does not fail the record. */
    public void warn(Problem warning) {
        if (warnings == null) {
            warnings = new LinkedHashSet<>();
        }
        warnings.add(warning);
    }

    /** Each warning once, in order. */
    public List<Problem> warnings() {
        return warnings == null ? List.of() : List.copyOf(warnings);
    }

    /** State that a host or a function keeps for this record: one object of each type, made on first use. */
    public <T> T attachment(Class<T> type, Supplier<? extends T> maker) {
        if (attachments == null) {
            attachments = new HashMap<>();
        }
        Object attached = attachments.get(type);
        if (attached == null) {
            attached = maker.get();
            attachments.put(type, attached);
        }
        return type.cast(attached);
    }

    /** The record as templates see it, with any changes that they have made. */
    public Map<String, ?> record() {
        return record;
    }

    /** From here on the template sees copies, since it may change lists and dicts that other records share. */
    private void isolate() {
        if (!isolated) {
            isolated = true;
            record = new PrivateMap(record);
        }
    }

    /** Chance that follows from the record, so that a job done twice gives the same bytes. */
    Random random() {
        return attachment(Random.class, () -> new Random(Seed.of(record)));
    }

    void at(@Nullable Place running) {
        place = running;
        spend(1);
    }

    void spend(long work) {
        steps += work;
        if (steps > Limits.STEPS) {
            throw Limits.exceeded("the work for one record", Limits.STEPS, "steps");
        }
    }

    /** Counts the work of making or reading a value. */
    void handle(@Nullable Object value) {
        if (value instanceof String text) {
            spend(text.length() / CHARACTERS_PER_STEP);
        }
    }

    /** Counts the work of looking for one text in another, which at worst is the product of their lengths. */
    void search(@Nullable Object text, @Nullable Object part) {
        if (text instanceof String whole && part instanceof String sought) {
            spend((long) whole.length() * sought.length() / (CHARACTERS_PER_STEP * CHARACTERS_PER_STEP));
        }
    }

    void write(int characters) {
        written += characters;
        if (written > Limits.OUTPUT_CHARACTERS) {
            throw Limits.exceeded("the output for one record", Limits.OUTPUT_CHARACTERS, "characters");
        }
    }

    /** Starts a macro, a recursive loop or a program, and gives the place to hand to {@link #leave}. */
    @Nullable
    Place enter() {
        if (++depth > Limits.CALL_DEPTH) {
            throw Limits.exceeded("the recursion", Limits.CALL_DEPTH, "levels");
        }
        spend(1);
        return place;
    }

    void leave(@Nullable Place caller) {
        depth--;
        if (caller != null) {
            place = caller;
        }
    }

    /** Runs a program or a formula, and gives each of its faults the place of the tag that was running. */
    <T> @Nullable T guarded(boolean mutates, Supplier<@Nullable T> work) {
        if (mutates) {
            isolate();
        }
        Place caller = place;
        int outerDepth = depth;
        try {
            enter();
            return work.get();
        } catch (ProblemException e) {
            throw located(e);
        } catch (StackOverflowError e) {
            throw located(Limits.tooDeep());
        } finally {
            depth = outerDepth;
            place = caller;
        }
    }

    private ProblemException located(ProblemException problem) {
        return place == null ? problem : problem.at(place);
    }
}
