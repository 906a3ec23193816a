package dev.pressrun.scheduler.console;

import dev.pressrun.scheduler.runs.Run;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How fast runs go, from the times at which their jobs ended. */
@Component
final class Throughput {

    private static final int MOST_BARS = 60;
    private static final int WIDTH = 600;
    private static final int HEIGHT = 100;

    private final JdbcClient database;

    /** In a box of 600 by 100. */
    record Bar(double x, double y, double width, double height, String caption) {}

    /** The scale runs from nought to {@code top} records a second. */
    record Chart(List<Bar> bars, String top, String half, String peak, String from, String to) {}

    /** A job's records count as spread evenly from its start to its end, both in seconds since the epoch. */
    record Stretch(double from, double to, int records) {

        double within(double start, double end) {
            double length = Math.max(to - from, 0.001);
            return records * Math.max(0, Math.min(end, to) - Math.max(start, to - length)) / length;
        }
    }

    Throughput(JdbcClient database) {
        this.database = database;
    }

    /** Records a second: in the last minute if the run goes on, and otherwise over all its work. */
    double rate(Run run) {
        return database.sql("""
                select coalesce(sum(records) filter (where :ended or ended_at > now() - interval '1 minute'), 0)
                    / greatest(1, extract(epoch from case when :ended then max(ended_at) - min(published_at)
                        else least(now() - min(published_at), interval '1 minute') end))
                from jobs where run = :run and state = 'done'""")
                .param("ended", run.ended())
                .param("run", run.id())
                .query(Double.class)
                .single();
    }

    @Nullable
    Chart chart(Run run) {
        // A job waits in its queue after it is published, so it is taken to start no sooner than its worker's last but
        // one ended.
        List<Stretch> done = database.sql("""
                select extract(epoch from least(ended_at, greatest(
                        published_at, lag(ended_at, 2) over (partition by worker order by ended_at)))),
                    extract(epoch from ended_at), records
                from jobs where run = ? and state = 'done'""")
                .param(run.id())
                .query((row, index) -> new Stretch(row.getDouble(1), row.getDouble(2), row.getInt(3)))
                .list();
        Instant end = Objects.requireNonNullElseGet(run.endedAt(), Instant::now);
        return done.isEmpty() ? null : chart(done, run.createdAt(), end);
    }

    static Chart chart(List<Stretch> done, Instant start, Instant end) {
        long seconds = Math.max(1, end.getEpochSecond() + 1 - start.getEpochSecond());
        long step = (seconds + MOST_BARS - 1) / MOST_BARS;
        double[] rates = new double[(int) ((seconds + step - 1) / step)];
        for (int i = 0; i < rates.length; i++) {
            long from = start.getEpochSecond() + i * step;
            rates[i] = done.stream()
                            .mapToDouble(job -> job.within((double) from, (double) (from + step)))
                            .sum()
                    / (double) step;
        }
        double peak = Arrays.stream(rates).max().orElse(0);
        double top = roundAbove(peak);
        double slot = (double) WIDTH / rates.length;
        List<Bar> bars = new ArrayList<>();
        for (int i = 0; i < rates.length; i++) {
            double height = Math.round(rates[i] / top * HEIGHT * 10) / 10.0;
            String caption =
                    Wording.clock(start.plusSeconds(i * step)) + ": " + Wording.decimal(rates[i]) + " a second";
            bars.add(new Bar(i * slot + 1, HEIGHT - height, slot - 2, height, caption));
        }
        return new Chart(
                bars,
                Wording.decimal(top),
                Wording.decimal(top / 2),
                Wording.decimal(peak),
                Wording.clock(start),
                Wording.clock(end));
    }

    private static double roundAbove(double peak) {
        double unit = Math.pow(10, Math.floor(Math.log10(Math.max(peak, 1))));
        return Math.max(1, Math.ceil(peak / unit)) * unit;
    }
}
