package dev.pressrun.cli.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Progress on standard error: one line redrawn in a terminal, and a line every few seconds in a log. Thread-safe. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;

    private final PrintWriter err;
    private final boolean terminal;
    private final long intervalNanos;
    private final long started = System.nanoTime();
    private long lastDrawn = started;
    private long doneBefore;
    private long done;
    private long failed;
    private long total = -1;
    private boolean drawn;
    private boolean changed;

    public ProgressBar(PrintWriter err) {
        this(err, Terminal.isPresent());
    }

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
        this.intervalNanos = Duration.ofMillis(terminal ? 100 : 5_000).toNanos();
    }

    /** Keeps what was done before this bar began out of its rate. */
    public synchronized void startFrom(long done) {
        doneBefore = done;
    }

    /** {@code done} counts the failed records too; {@code total} is negative while it is not known. */
    public synchronized void update(long done, long failed, long total) {
        changed |= done != this.done || total != this.total;
        this.done = done;
        this.failed = failed;
        this.total = total;
        if (total != 1 && (changed || terminal) && System.nanoTime() - lastDrawn >= intervalNanos) {
            draw();
        }
    }

    /** Prints a line of its own above the bar. */
    public synchronized void println(String line) {
        if (terminal && drawn) {
            err.print("\r\033[K");
        }
        err.println(line);
    }

    @Override
    public synchronized void close() {
        if (drawn) {
            if (changed || terminal) {
                draw();
            }
            err.print(terminal ? System.lineSeparator() : "");
            err.flush();
        }
    }

    private void draw() {
        lastDrawn = System.nanoTime();
        drawn = true;
        changed = false;
        String line = line(done, failed, total, timeForAllDone());
        err.print(terminal ? "\r" + line + "\033[K" : line + System.lineSeparator());
        err.flush();
    }

    /** At the rate that this bar has seen; zero while it has seen none. */
    private Duration timeForAllDone() {
        return done > doneBefore
                ? Duration.ofNanos(lastDrawn - started).multipliedBy(done).dividedBy(done - doneBefore)
                : Duration.ZERO;
    }

    static String line(long done, long failed, long total, Duration elapsed) {
        var line = new StringBuilder();
        if (total > 0) {
            int filled = (int) (Math.min(done, total) * WIDTH / total);
            line.append('[').append("#".repeat(filled)).append(".".repeat(WIDTH - filled));
            line.append(String.format(Locale.ROOT, "] %,d of %,d", done, total));
        } else {
            line.append(String.format(Locale.ROOT, "%,d records", done));
        }
        if (failed > 0) {
            line.append(String.format(Locale.ROOT, ", %,d failed", failed));
        }
        if (done > 0 && elapsed.toMillis() > 0) {
            double rate = done * 1000.0 / elapsed.toMillis();
            if (rate >= 0.05) {
                line.append(String.format(Locale.ROOT, rate < 10 ? ", %.1f a second" : ", %,.0f a second", rate));
            }
            if (total > done) {
                long left = Math.round((total - done) / rate);
                line.append(String.format(Locale.ROOT, ", %d:%02d left", left / 60, left % 60));
            }
        }
        return line.toString();
    }
}
