package dev.pressrun.cli.console;

/** The exit codes of every command. */
public final class Exit {
    /** No record failed. */
    public static final int OK = 0;

    /** Some records failed, and the rest are written. */
    public static final int SOME_FAILED = 1;

    /** Nothing could start. */
    public static final int NOT_STARTED = 2;

    private Exit() {}
}
