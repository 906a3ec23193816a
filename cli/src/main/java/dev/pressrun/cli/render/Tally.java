package dev.pressrun.cli.render;

import dev.pressrun.cli.console.ProgressBar;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestWriter;
import java.io.PrintWriter;
import java.util.Locale;

/** Counts the records of a run, shows its progress, and reports the first failures and warnings. */
final class Tally implements AutoCloseable {
    private static final int MAX_REPORTS = 20;

    private final ProgressBar bar;
    private final long total;
    private long rendered;
    private long failed;
    private long skipped;
    private long warned;

    Tally(PrintWriter err, long total) {
        this.bar = new ProgressBar(err);
        this.total = total;
    }

    void count(ManifestEntry entry) {
        switch (entry.status()) {
            case RENDERED -> rendered++;
            case FAILED -> failed++;
            case SKIPPED -> skipped++;
        }
        if (!entry.problems().isEmpty()) {
            boolean failure = entry.status() == ManifestEntry.Status.FAILED;
            warned += failure ? 0 : 1;
            long reports = failure ? failed : warned;
            if (reports <= MAX_REPORTS) {
                bar.println((failure ? "" : "warning: ") + entry.report());
            } else if (reports == MAX_REPORTS + 1) {
                bar.println("Further " + (failure ? "failures" : "warnings") + " are only in "
                        + ManifestWriter.FILE_NAME + ".");
            }
        }
        bar.update(rendered + failed + skipped, failed, total);
    }

    long rendered() {
        return rendered;
    }

    long failed() {
        return failed;
    }

    String summary() {
        return String.format(Locale.ROOT, "%,d rendered, %,d failed, %,d skipped", rendered, failed, skipped);
    }

    @Override
    public void close() {
        bar.close();
    }
}
