package dev.pressrun.cli.console;

import org.jspecify.annotations.Nullable;

/** Ends a command with {@link Exit#NOT_STARTED} and a message that is shown as it is, without a stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
