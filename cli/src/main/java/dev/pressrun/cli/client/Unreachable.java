package dev.pressrun.cli.client;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The scheduler, or a server behind it, gave no answer. Asking again later may help. */
final class Unreachable extends IOException {
    private static final long serialVersionUID = 1L;

    Unreachable(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
