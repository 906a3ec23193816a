package dev.pressrun.engine.pdf;

/** Says why a document or a batch must be converted one at a time after all. */
final class Unbatchable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unbatchable(String reason) {
        super(reason, null, false, false);
    }

    static void when(boolean condition, String reason) {
        if (condition) {
            throw new Unbatchable(reason);
        }
    }
}
