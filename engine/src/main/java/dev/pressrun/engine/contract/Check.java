package dev.pressrun.engine.contract;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the records of one document to a contract, and gathers their violations. For one thread at a time. */
public final class Check {
    private static final int MAX_VIOLATIONS = 100;

    private final Contract contract;
    private final Environment environment;
    private final Map<String, Problem> violations = new LinkedHashMap<>(0);
    private final List<Question> messages = new ArrayList<>(0);
    private final Secrets secrets = new Secrets();
    private @Nullable Render render;
    private Stage stage = Stage.RENDERING;
    private boolean prompt;
    private @Nullable Trail trail;

    /** Who is reading the fields; it decides what an absent one is. */
    enum Stage {
        RULES,
        NAMING,
        RENDERING
    }

    Check(Contract contract, Environment environment) {
        this.contract = contract;
        this.environment = environment;
    }

    /** The check that this render runs under; one that demands nothing if it has none. */
    static Check of(Render render) {
        return render.attachment(Check.class, () -> {
            Check check = Contract.load(Assets.NONE, Library.standard()).check(render.environment());
            check.render = render;
            return check.promptly();
        });
    }

    /** Throws violations as they are found, so that on a sheet of labels each is laid to its own record. */
    public Check promptly() {
        prompt = true;
        return this;
    }

    /** The record as the template is to see it: converted, with defaults and computed values. */
    public Map<String, Object> view(Map<String, Object> record) {
        if (trail == null && contract.questions().isEmpty() && contract.rules().isEmpty()) {
            return record;
        }
        boolean wasPrompt = prompt;
        prompt = false;
        Fields fields = new Fields(this, contract.questions(), record, "");
        judge(contract.rules(), fields, Map.of());
        prompt = wasPrompt;
        throwIfPrompt();
        return fields;
    }

    /** A render for a record's file name, which sees the same values but judges nothing. */
    public Render naming(Map<String, Object> record) {
        stage = Stage.NAMING;
        render = new Render(
                contract.questions().isEmpty() ? record : new Fields(this, contract.questions(), record, ""),
                environment);
        return render;
    }

    /** Does the rendering, and then throws all violations together, with any fault that ended it early. */
    public <T> T run(Render rendering, Supplier<T> work) {
        render = rendering;
        rendering.attachment(Check.class, () -> this);
        T result;
        try {
            result = work.get();
        } catch (ProblemException e) {
            List<Problem> all = new ArrayList<>(violations.values());
            e.problems().stream()
                    .filter(problem -> !violations.containsValue(problem))
                    .map(secrets::withheld)
                    .forEach(all::add);
            throw new ProblemException(all);
        }
        if (!violations.isEmpty()) {
            throw new ProblemException(List.copyOf(violations.values()));
        }
        return result;
    }

    /** The notes, warnings and errors that the render has reached, for a form to show. */
    public List<Question> messages() {
        return List.copyOf(messages);
    }

    /** The paths of the fields that are absent or wrong, each with its problem; a broken rule is under its place. */
    public Map<String, Problem> violations() {
        return Collections.unmodifiableMap(violations);
    }

    void judge(List<Rule> rules, Map<String, ?> record, Map<String, ?> variables) {
        Render outer = render;
        Stage outerStage = stage;
        render = new Render(record, new Environment(Missing.ERROR, environment.locale(), environment.now()));
        stage = Stage.RULES;
        List<Problem> broken = new ArrayList<>();
        for (Rule rule : rules) {
            try {
                if (rule.isBroken(render(), variables)) {
                    broken.add(new Problem(Code.RULE_BROKEN, rule.message(), rule.place()));
                }
            } catch (ProblemException e) {
                e.problems().stream().map(secrets::withheld).forEach(broken::add);
            }
        }
        render = outer;
        stage = outerStage;
        broken.forEach(problem -> violate(problem.toString(), problem));
    }

    /** A path is reported once, by the first thing found wrong with it. */
    void violate(String path, Problem problem) {
        if (violations.size() < MAX_VIOLATIONS) {
            violations.putIfAbsent(path, problem);
        }
        throwIfPrompt();
    }

    private void throwIfPrompt() {
        if (prompt && !violations.isEmpty()) {
            throw new ProblemException(List.copyOf(violations.values()));
        }
    }

    void show(Question message, String path, Map<String, ?> variables) {
        if (stage != Stage.RENDERING || messages.contains(message)) {
            return;
        }
        messages.add(message);
        if (trail != null) {
            trail.say(path, message, variables);
        }
        if (message.type() == Type.NOTE) {
            return;
        }
        String content = Values.text(Objects.requireNonNull(message.content()).capture(render(), variables));
        String label = message.setting("label", "");
        String text = secrets.masked(
                content.isEmpty() ? message.label() : label.isEmpty() ? content : label + ": " + content);
        if (message.type() == Type.WARNING) {
            render().warn(new Problem(Code.NOTICE, text, render().place()));
        } else {
            violate(path, new Problem(Code.RULE_BROKEN, text, render().place()));
        }
    }

    Render render() {
        return Objects.requireNonNull(render, "the record is read outside Check.run");
    }

    Environment environment() {
        return environment;
    }

    boolean declares(String name) {
        return contract.questions().containsKey(name);
    }

    void leave(Trail newTrail) {
        trail = newTrail;
    }

    /** Null unless a form is probing the template. Rules read fields that the document may not need, so they leave none. */
    @Nullable
    Trail trail() {
        return stage == Stage.RENDERING ? trail : null;
    }

    Stage stage() {
        return stage;
    }

    Secrets secrets() {
        return secrets;
    }
}
