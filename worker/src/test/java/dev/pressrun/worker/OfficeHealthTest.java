package dev.pressrun.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.Engine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.health.contributor.Status;

@Timeout(120)
class OfficeHealthTest {

    @Test
    void oneRealConversionServesAllProbesOfAnInterval() throws InterruptedException {
        try (Engine engine = new Engine(1)) {
            OfficeHealth health = new OfficeHealth(new TrialPage(engine), Duration.ofHours(1));
            assertThat(engine.officeStatistics().starts()).isZero();

            assertThat(after(Status.OUT_OF_SERVICE, health)).isEqualTo(Status.UP);
            assertThat(health.health().getStatus()).isEqualTo(Status.UP);
            assertThat(engine.officeStatistics().conversions()).isOne();
        }
    }

    @Test
    void theVerdictFollowsLibreOfficeDownAndUpAgain() throws InterruptedException {
        AtomicBoolean broken = new AtomicBoolean();
        OfficeHealth health = new OfficeHealth(
                () -> {
                    if (broken.get()) {
                        throw new IllegalStateException("broken");
                    }
                },
                Duration.ofMillis(1));

        assertThat(after(Status.OUT_OF_SERVICE, health)).isEqualTo(Status.UP);
        broken.set(true);
        assertThat(after(Status.UP, health)).isEqualTo(Status.DOWN);
        broken.set(false);
        assertThat(after(Status.DOWN, health)).isEqualTo(Status.UP);
    }

    /** Probes until the status is another. */
    private static Status after(Status present, OfficeHealth health) throws InterruptedException {
        Status status = health.health().getStatus();
        while (status.equals(present)) {
            Thread.sleep(10);
            status = health.health().getStatus();
        }
        return status;
    }
}
