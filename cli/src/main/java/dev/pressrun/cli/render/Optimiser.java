package dev.pressrun.cli.render;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;

/**
 * The JVM's optimising compiler. In a run to PDF it takes about ten seconds of CPU from LibreOffice to save a millisecond
 * or two a document, so a short run is faster without it.
 */
final class Optimiser {
    private static final int PDFS_TO_PAY_OFF = 8_000;

    /** Hashing stays, since only that compiler uses the processor's instructions for it. */
    private static final String DIRECTIVES = """
            [{match: "sun/security/provider/*.*", c2: {Exclude: false}}, {match: "*.*", c2: {Exclude: true}}]""";

    private Optimiser() {}

    /** @param count negative if it is not known */
    static void suitToPdfs(long count) {
        if (count > 1 && count < PDFS_TO_PAY_OFF) {
            try {
                turnOff();
            } catch (IOException | JMException e) {
                LoggerFactory.getLogger(Optimiser.class).debug("This JVM takes no compiler directives", e);
            }
        }
    }

    private static void turnOff() throws IOException, JMException {
        Path directives = Files.createTempFile("pressrun-compiler", ".json");
        try {
            Files.writeString(directives, DIRECTIVES);
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesAdd",
                            new Object[] {new String[] {"\"" + directives + "\""}},
                            new String[] {String[].class.getName()});
        } finally {
            Files.delete(directives);
        }
    }
}
