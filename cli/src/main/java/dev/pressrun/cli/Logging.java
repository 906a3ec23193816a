package dev.pressrun.cli;

import java.util.Set;

/** Only the commands that run servers keep a log; in the others, libraries must not talk over the results. */
final class Logging {
    private static final Set<String> SERVER_COMMANDS = Set.of("up", "demo", "scheduler", "worker");

    private Logging() {}

    static void prepareFor(String[] args) {
        if (args.length == 0 || !SERVER_COMMANDS.contains(args[0])) {
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "ERROR");
            System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
        }
    }
}
