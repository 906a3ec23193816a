package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Delivery;
import dev.pressrun.common.kafka.Inbox;
import dev.pressrun.common.kafka.KafkaSettings;
import dev.pressrun.common.kafka.KafkaSettings.Group;
import dev.pressrun.common.kafka.Listener;
import dev.pressrun.common.kafka.Topic;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What both kinds of group must do. */
@ParameterizedClass
@EnumSource(names = {"AUTO", "CLASSIC"})
class InboxContractTest {
    private static final Duration LOCK = Duration.ofSeconds(2);

    @Parameter
    Group group;

    private Brokers brokers;
    private final List<Listener> listeners = new ArrayList<>();
    private final List<String> handled = new CopyOnWriteArrayList<>();

    @BeforeEach
    void connect() {
        String prefix = "q" + UUID.randomUUID();
        brokers =
                new Brokers(new KafkaSettings(TestServers.shared().kafkaBootstrap(), prefix, group, 2, LOCK, Map.of()));
    }

    @AfterEach
    void disconnect() {
        Listener.stop(listeners, Duration.ofSeconds(1));
        brokers.close();
    }

    @Test
    void jobsFromBeforeTheFirstMemberAreDeliveredAndAcknowledgedOnesAreNotDeliveredAgain() {
        send("a", "b", "c");
        try (Inbox first = brokers.join(Topic.JOBS)) {
            for (int i = 0; i < 3; i++) {
                handled.add(next(first));
                first.acknowledge();
            }
        }
        send("d", "e");
        listen(job -> {});

        Cluster.soon().until(() -> handled.containsAll(List.of("d", "e")));
        assertThat(handled).containsExactlyInAnyOrder("a", "b", "c", "d", "e");
        assertThat(brokers.sharesJobs()).isEqualTo(group == Group.AUTO);
    }

    @Test
    void aJobThatIsNotAcknowledgedGoesToAnotherMember() {
        send("a");
        try (Inbox first = brokers.join(Topic.JOBS)) {
            assertThat(next(first)).isEqualTo("a");
        }
        try (Inbox second = brokers.join(Topic.JOBS)) {
            assertThat(next(second)).isEqualTo("a");
        }
    }

    @Test
    void aSlowJobOutlastsItsLockAndBlocksNoOtherMember() throws InterruptedException {
        Semaphore slowJobMayEnd = new Semaphore(0);
        Consumer<String> work = job -> {
            if (job.equals("slow")) {
                slowJobMayEnd.acquireUninterruptibly();
            }
        };
        listen(work);
        listen(work);
        awaitBothMembers();
        send("slow", "quick");

        Cluster.soon().until(() -> handled.containsAll(List.of("slow", "quick")));
        Thread.sleep(LOCK.multipliedBy(2).toMillis());
        slowJobMayEnd.release(2);
        send("x", "y");

        Cluster.soon().until(() -> handled.containsAll(List.of("x", "y")));
        assertThat(handled).containsOnlyOnce("slow", "quick");
    }

    @Test
    void anOutageRepeatsTheJobInPlaceAndStoppingWaitsForIt() {
        AtomicBoolean finished = new AtomicBoolean();
        listen(job -> {
            if (handled.size() < 4) {
                throw new Outage("the test's server is away", null);
            }
            finished.set(true);
        });
        send("a");
        Cluster.soon().until(() -> !handled.isEmpty());

        Listener.stop(listeners, Duration.ofSeconds(60));

        assertThat(finished).isTrue();
        assertThat(handled).containsExactly("a", "a", "a", "a");
    }

    /** A classic group may give a job to two members while it is still dealing out the partitions. */
    private void awaitBothMembers() {
        Cluster.soon().pollInterval(Duration.ofMillis(200)).until(() -> {
            send("probe", "probe");
            return handled.containsAll(List.of("member-0", "member-1"));
        });
    }

    private void listen(Consumer<String> work) {
        String name = "member-" + listeners.size();
        Listener listener = new Listener(name, brokers, Topic.JOBS, delivery -> {
            String job = new String(delivery.body(), StandardCharsets.UTF_8);
            handled.add(job.equals("probe") ? name : job);
            work.accept(job);
        });
        listeners.add(listener);
        listener.start();
    }

    private void send(String... jobs) {
        Stream.of(jobs).forEach(job -> brokers.send(Topic.JOBS, job, Samples.utf8(job)));
    }

    private static String next(Inbox inbox) {
        Delivery delivery = Cluster.soon()
                .pollInSameThread()
                .until(() -> inbox.take(Duration.ofMillis(200)), Optional::isPresent)
                .orElseThrow();
        return new String(delivery.body(), StandardCharsets.UTF_8);
    }
}
