package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field that the record lacks. It passes through filters and operators, so that whatever is made from it is missing
 * too, and takes effect where it is printed or looped over.
 */
public final class Undefined {
    /** What an inline {@code if} without {@code else} gives: undefined, but no field, so it may be printed. */
    static final Undefined BLANK = new Undefined("", new Cause("", "", null, Missing.EMPTY, null, false), null);

    private final String path;
    private final Cause cause;

    /** What Jinja would have made of it by now, such as 0 for its length; conditions go by this. */
    private final @Nullable Object standIn;

    /** The first link of the path that is absent: its own path, its last name, and what it was sought in. */
    private record Cause(
            String path,
            String name,
            @Nullable Object owner,
            Missing policy,
            @Nullable Runnable watcher,
            boolean optional) {}

    private Undefined(String path, Cause cause, @Nullable Object standIn) {
        this.path = path;
        this.cause = cause;
        this.standIn = standIn;
    }

    static Undefined field(String path, String name, @Nullable Object owner, Render render) {
        return new Undefined(
                path, new Cause(path, name, owner, render.environment().missing(), null, false), null);
    }

    /** A field that may be left out, and then prints as nothing. */
    public static Undefined optional(String path) {
        return new Undefined(path, new Cause(path, path, null, Missing.EMPTY, null, true), null);
    }

    /**
     * A field that prints as nothing, but tells the watcher whenever a template prints it, loops over it or branches on
     * it. Asking whether it is defined, or giving it a default, does not count.
     */
    public static Undefined watched(String path, Runnable watcher) {
        return new Undefined(path, new Cause(path, path, null, Missing.EMPTY, watcher, false), null);
    }

    /** The field's name as the template has it. */
    public String path() {
        return path;
    }

    /** Fails the record, unless missing fields are allowed. */
    public void require() {
        reach();
        if (cause.policy() == Missing.ERROR) {
            throw problem();
        }
    }

    /** Says which field is missing, and which might have been meant. */
    public ProblemException problem() {
        if (isBlank()) {
            return new ProblemException(Code.VALUE_INVALID, "an expression that has no value is used as if it had one");
        }
        Collection<?> known = cause.owner() instanceof Frame frame
                ? frame.names()
                : cause.owner() instanceof Map<?, ?> map ? map.keySet() : List.of();
        return new ProblemException(
                Code.FIELD_MISSING,
                '"' + cause.path() + "\" is not in the data" + Spelling.suggestion(cause.name(), known));
    }

    boolean isBlank() {
        return path.isEmpty();
    }

    boolean isOptional() {
        return cause.optional();
    }

    boolean isMarked() {
        return cause.policy() == Missing.MARK;
    }

    void reach() {
        if (cause.watcher() != null) {
            cause.watcher().run();
        }
    }

    @Nullable
    Object standIn() {
        return standIn;
    }

    Undefined standingFor(@Nullable Object value) {
        return isBlank() ? this : new Undefined(path, cause, value instanceof Undefined ? null : value);
    }

    Undefined member(String memberPath) {
        return new Undefined(memberPath, cause, null);
    }

    String text() {
        require();
        return isMarked() ? "«" + path + "»" : Values.text(standIn);
    }

    @Override
    public String toString() {
        return "Undefined";
    }
}
