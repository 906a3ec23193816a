package dev.pressrun.common.fault;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Reads exceptions. */
public final class Faults {
    private static final int LONGEST_DESCRIPTION = 1_000;
    private static final int DEEPEST_CAUSE = 16;

    private Faults() {}

    /** The first of this type among an exception and its causes. */
    public static <T extends Throwable> Optional<T> find(Throwable fault, Class<T> type) {
        return chain(fault).filter(type::isInstance).map(type::cast).findFirst();
    }

    /** The outermost and innermost cause in words, for the run's owner. It may quote a record, so it is never logged. */
    public static String describe(Throwable fault) {
        Throwable root = chain(fault).reduce((outer, inner) -> inner).orElse(fault);
        String text = fault.toString().contains(root.toString()) ? fault.toString() : fault + ", caused by " + root;
        return text.length() > LONGEST_DESCRIPTION ? text.substring(0, LONGEST_DESCRIPTION) : text;
    }

    /** The same types and stack traces without the messages, which may quote a record. */
    public static Throwable redacted(Throwable fault) {
        List<Throwable> causes = chain(fault).toList();
        Throwable copy = null;
        for (int i = causes.size() - 1; i >= 0; i--) {
            Throwable cause = causes.get(i);
            copy = new Throwable(
                    cause instanceof Outage || cause instanceof ServerRefusal
                            ? cause.toString()
                            : cause.getClass().getName(),
                    copy);
            copy.setStackTrace(cause.getStackTrace());
        }
        return Objects.requireNonNull(copy);
    }

    /** Sets the thread's interrupt flag again, and gives the exception that unwinds it. */
    public static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("the service is stopping");
    }

    private static Stream<Throwable> chain(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }
}
