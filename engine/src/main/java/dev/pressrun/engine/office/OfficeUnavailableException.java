package dev.pressrun.engine.office;

import org.jspecify.annotations.Nullable;

/** LibreOffice is absent or cannot work. No document is to blame, and the message is fit to show as it is. */
public final class OfficeUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OfficeUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
