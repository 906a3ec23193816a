package dev.pressrun.common.fault;

/** A server has refused a request, and waiting would not change that. */
public final class ServerRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message is logged, so it holds nothing of a record. */
    public ServerRefusal(String message, Throwable cause) {
        super(message, cause);
    }
}
