package dev.pressrun.scheduler.slicing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.Order;
import dev.pressrun.engine.records.SourceRecord;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CutterTest {
    private static final JobSize SIZE = new JobSize(100, 10, 1 << 20);

    @Test
    void aLargeRunGetsFullJobs() {
        assertThat(cuts(1_050, "x")).hasSize(11).startsWith(100).endsWith(100, 50);
    }

    @Test
    void aSmallRunIsSpreadOverSeveralJobs() {
        assertThat(cuts(200, "x")).hasSize(8).containsOnly(25);
        assertThat(cuts(25, "x")).containsExactly(10, 10, 5);
    }

    @Test
    void heavyRecordsMakeShortJobs() {
        assertThat(cuts(30, "x".repeat(1 << 20))).hasSize(30);
    }

    private static List<Integer> cuts(int orders, String value) {
        Cutter cutter = new Cutter(
                LongStream.rangeClosed(1, orders)
                        .mapToObj(n ->
                                new Order("n" + n, "", List.of(new SourceRecord(n, n, Map.of("v", value), List.of()))))
                        .iterator(),
                SIZE);
        return Stream.generate(cutter::next)
                .map(List::size)
                .takeWhile(size -> size > 0)
                .toList();
    }
}
