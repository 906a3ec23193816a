package dev.pressrun.cli.console;

import java.io.Console;

/** Whether a person is at the other end. */
final class Terminal {

    private Terminal() {}

    @SuppressWarnings("SystemConsoleNull") // Later Javas are asked below.
    static boolean isPresent() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // Java 22 to 24 give a console even when the streams are redirected, and have this method to tell.
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
