package dev.pressrun.engine.fuzz;

import dev.pressrun.engine.problem.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What scripts/fuzz points Jazzer at. Input may be refused with a problem; any other exception is a finding. */
public final class Fuzzer {
    private static Target target;

    private Fuzzer() {}

    /** Writes each target's seeds into a folder of its name. */
    public static void main(String[] args) throws IOException {
        for (Target each : Target.values()) {
            Path folder = Files.createDirectories(Path.of(args[0], each.name().toLowerCase(Locale.ROOT)));
            List<byte[]> seeds = each.seeds();
            for (int i = 0; i < seeds.size(); i++) {
                Files.write(folder.resolve("seed-" + i), seeds.get(i));
            }
        }
    }

    public static void fuzzerInitialize(String[] args) {
        target = Target.valueOf(args[0].toUpperCase(Locale.ROOT));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        feed(target, input);
    }

    static void feed(Target to, byte[] input) {
        try {
            to.feed.accept(input);
        } catch (ProblemException refused) {
            if (refused.getMessage().isBlank()) {
                throw new AssertionError("refused without a reason", refused);
            }
        }
    }
}
