package dev.pressrun.cli.render;

import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.console.ProgressBar;
import dev.pressrun.cli.console.Refusal;
import dev.pressrun.engine.Document;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code render --dry-run}: renders every record in memory, and keeps only the account and a few proofs. */
final class DryRun {
    private static final String PROOFS = "proofs";
    private static final String FAILURES = "failures.csv";

    private final CommandLine command;
    private final @Nullable Path out;
    private final Inputs inputs;
    private final Causes failures = new Causes();
    private final Causes warnings = new Causes();
    private long sound;
    private long failed;
    private long skipped;

    DryRun(CommandLine command, @Nullable Path out, Inputs inputs) {
        if (out != null && (SingleFile.formatOf(out) != null || Files.isRegularFile(out))) {
            throw new Refusal("with --dry-run, -o must name a folder for the proofs");
        }
        this.command = command;
        this.out = out;
        this.inputs = inputs;
    }

    /** The checker renders every record; the prover, the proofs. */
    int run(Intake intake, Template checker, Template prover) throws IOException {
        Proofs proofs = new Proofs(intake);
        long total = intake.count().orElse(-1);
        OutputStream listed = out == null
                ? OutputStream.nullOutputStream()
                : inputs.create(Files.createDirectories(out).resolve(FAILURES));
        try (ManifestWriter list = new ManifestWriter(listed);
                ProgressBar bar = new ProgressBar(command.getErr())) {
            checker.render(proofs, outcome -> {
                proofs.consider(outcome);
                outcome.entries().forEach(entry -> count(entry, list));
                bar.update(sound + failed + skipped, failed, total);
            });
        }
        PrintWriter report = command.getOut();
        report.println(String.format(
                Locale.ROOT, "dry run: %,d would be rendered, %,d would fail, %,d skipped", sound, failed, skipped));
        failures.print("failure in", report);
        warnings.print("warning on", report);
        if (out == null) {
            report.println("With -o FOLDER, a few proofs and the list of failures are written there.");
            return failed == 0 ? Exit.OK : Exit.SOME_FAILED;
        }
        boolean proved = writeProofs(proofs.chosen(), prover, out.resolve(PROOFS));
        if (failed > 0) {
            report.println("every failure: " + out.resolve(FAILURES));
        }
        return failed == 0 && proved ? Exit.OK : Exit.SOME_FAILED;
    }

    private void count(ManifestEntry entry, ManifestWriter list) {
        switch (entry.status()) {
            case RENDERED -> {
                sound++;
                warnings.add(entry);
            }
            case SKIPPED -> skipped++;
            case FAILED -> {
                failed++;
                failures.add(entry);
                try {
                    list.write(entry);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    private boolean writeProofs(List<Order> orders, Template prover, Path folder) throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        prover.render(orders.iterator(), outcomes::add);
        for (Outcome outcome : outcomes) {
            for (Document document : outcome.documents()) {
                Path file = Files.createDirectories(folder).resolve(document.path());
                inputs.write(file, document.content());
                command.getOut().println("proof: " + file);
            }
            if (outcome.documents().isEmpty()) {
                command.getOut()
                        .println("no proof of " + outcome.entries().get(0).report());
            }
        }
        return outcomes.stream().noneMatch(outcome -> outcome.documents().isEmpty());
    }
}
