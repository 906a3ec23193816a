package dev.pressrun.scheduler.http;

import org.springframework.http.HttpStatus;

/** A request that cannot be met as it stands. The message is fit to show to the caller. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    private Refusal(HttpStatus status, String message) {
        super(message, null, true, false);
        this.status = status;
    }

    public static Refusal malformed(String message) {
        return new Refusal(HttpStatus.BAD_REQUEST, message);
    }

    public static Refusal unknown(String message) {
        return new Refusal(HttpStatus.NOT_FOUND, message);
    }

    public static Refusal conflict(String message) {
        return new Refusal(HttpStatus.CONFLICT, message);
    }

    public static Refusal tooLarge(String message) {
        return new Refusal(HttpStatus.CONTENT_TOO_LARGE, message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    HttpStatus status() {
        return status;
    }
}
