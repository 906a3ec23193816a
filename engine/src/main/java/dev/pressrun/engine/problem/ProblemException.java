package dev.pressrun.engine.problem;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A fault in a user's template, data or options. Trying again cannot help, and the message is fit to show as it is. Any
 * other exception is a fault of the system.
 */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public ProblemException(Code code, String message) {
        this(code, message, null);
    }

    public ProblemException(Code code, String message, @Nullable Place place) {
        this(List.of(new Problem(code, message, place)));
    }

    /** Reports several problems together; there must be at least one. */
    public ProblemException(List<Problem> problems) {
        super(null, null, true, false);
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The kind of the first problem. */
    public Code code() {
        return problems.get(0).code();
    }

    /** The same problems, with this place given to those that have none. */
    public ProblemException at(Place place) {
        return new ProblemException(problems.stream()
                .map(problem ->
                        problem.place() == null ? new Problem(problem.code(), problem.message(), place) : problem)
                .toList());
    }

    @Override
    public String getMessage() {
        return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
