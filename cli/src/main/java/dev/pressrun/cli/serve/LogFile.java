package dev.pressrun.cli.serve;

import java.nio.file.Path;
import org.springframework.boot.logging.LoggingInitializationContext;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.StandardEnvironment;

/** Sends this process's log to a file, so that the terminal shows only what a user asked for. */
final class LogFile {

    private LogFile() {}

    /** Spring leaves a log alone that was set up this way, and still applies {@code logging.level} settings. */
    static void open(Path file) {
        System.setProperty("PRESSRUN_LOG", file.toString());
        LoggingSystem logging = LoggingSystem.get(LogFile.class.getClassLoader());
        logging.beforeInitialize();
        logging.initialize(
                new LoggingInitializationContext(new StandardEnvironment()),
                "classpath:dev/pressrun/cli/serve/logback.xml",
                null);
    }
}
