package dev.pressrun.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.Order;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.records.SourceRecord;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NarrowingTest {
    private static final List<Order> ORDERS = LongStream.rangeClosed(1, 8)
            .mapToObj(n -> new Order("n" + n, "d.csv", List.of(new SourceRecord(n, n + 1, Map.of(), List.of()))))
            .toList();

    private Claim stored = Claim.NONE.startedAgain().startedAgain();
    private final List<ManifestEntry> entries = new ArrayList<>();

    /** Stands for the end of the process: nothing catches it. */
    private static final class Death extends Error {
        private static final long serialVersionUID = 1L;
    }

    @Test
    void aRecordThatKillsTheWorkerTwiceIsLeftOutTheThirdTime() {
        Consumer<Long> killer = record -> {
            if (record == 5) {
                throw new Death();
            }
        };

        assertThatThrownBy(() -> start(killer)).isInstanceOf(Death.class);
        assertThatThrownBy(() -> start(killer)).isInstanceOf(Death.class);
        start(killer);

        assertThat(failed()).containsExactly(5L);
        assertThat(entries).hasSize(8);
        assertThat(stored.inHand()).isNull();
    }

    @Test
    void aRecordThatKeepsThrowingFailsAloneAndOneThatThrowsOnceDoesNot() {
        Set<Long> seen = new HashSet<>();

        start(record -> {
            if (record == 2) {
                throw new OutOfMemoryError("Java heap space");
            }
            if (record == 4 || (record == 6 && seen.add(record))) {
                throw new IllegalStateException("a bug");
            }
        });

        assertThat(failed()).containsExactly(2L, 4L);
        assertThat(entries.get(3).report()).contains("line 5", "a bug");
    }

    @Test
    void aWorkerThatCanRenderNothingBlamesNoRecord() {
        assertThatThrownBy(() -> start(record -> {
                    throw new IllegalStateException("LibreOffice does not start");
                }))
                .hasMessage("LibreOffice does not start");

        assertThat(stored.startedAgain().suspects()).isEmpty();
    }

    private void start(Consumer<Long> onRecord) {
        entries.clear();
        stored = stored.startedAgain();
        new Narrowing(template(onRecord), ORDERS, stored, claim -> stored = claim)
                .into(outcome -> entries.addAll(outcome.entries()));
    }

    private List<Long> failed() {
        return entries.stream()
                .filter(entry -> entry.status() == ManifestEntry.Status.FAILED)
                .map(ManifestEntry::record)
                .toList();
    }

    /** Only {@code render} is ever called. */
    @SuppressWarnings("unchecked")
    private static Template template(Consumer<Long> onRecord) {
        return (Template) Proxy.newProxyInstance(
                Template.class.getClassLoader(), new Class<?>[] {Template.class}, (proxy, method, args) -> {
                    long record = ((Iterator<Order>) args[0]).next().number();
                    onRecord.accept(record);
                    var entry = new ManifestEntry(record, "", 0, ManifestEntry.Status.RENDERED, List.of(), List.of());
                    ((Consumer<Outcome>) args[1]).accept(new Outcome(List.of(), List.of(entry)));
                    return null;
                });
    }
}
