package dev.pressrun.engine.bench;

import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.records.RecordSource;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Prints the documents a second of Pressrun or docx4j on one thread, in memory, after twice as long a warm-up. */
final class WarmEngine {

    private WarmEngine() {}

    public static void main(String[] arguments) throws Exception {
        Path template = Path.of(arguments[1]);
        Path records = Path.of(arguments[2]);
        double seconds = Double.parseDouble(arguments[3]);
        try (Engine engine = new Engine(1)) {
            Callable<Integer> round;
            if (arguments[0].equals("docx4j")) {
                round = new Docx4jPeer(template, records);
            } else {
                Template compiled = engine.compile(TemplateFiles.open(template), RunOptions.DEFAULT);
                round = () -> render(compiled, records, outcome -> {});
            }
            rate(round, 2 * seconds);
            System.out.println(rate(round, seconds));
        }
    }

    static int render(Template template, Path records, Consumer<Outcome> consumer) {
        int[] count = {0};
        try (Intake intake = template.intake(RecordSource.file(records))) {
            template.render(intake, outcome -> {
                if (outcome.documents().isEmpty()) {
                    throw new IllegalStateException(outcome.entries().toString());
                }
                consumer.accept(outcome);
                count[0]++;
            });
        }
        return count[0];
    }

    private static double rate(Callable<Integer> round, double seconds) throws Exception {
        long began = System.nanoTime();
        long made = 0;
        do {
            made += round.call();
        } while (System.nanoTime() - began < seconds * 1e9);
        return made * 1e9 / (System.nanoTime() - began);
    }
}
