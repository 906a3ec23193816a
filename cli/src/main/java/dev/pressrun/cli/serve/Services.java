package dev.pressrun.cli.serve;

import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.console.Refusal;
import dev.pressrun.scheduler.SchedulerApplication;
import dev.pressrun.worker.WorkerApplication;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/**
 * Starts the Spring applications. The command classes name no type of Spring's, because every command loads them and
 * most run without it.
 */
final class Services {

    private Services() {}

    static int runScheduler(String[] arguments) throws InterruptedException {
        scheduler(Map.of(), arguments);
        return untilStopped();
    }

    static int runWorker(String[] arguments) throws InterruptedException {
        starting("worker", () -> WorkerApplication.start(Map.of(), arguments));
        return untilStopped();
    }

    static ConfigurableApplicationContext scheduler(Map<String, Object> settings, String[] arguments) {
        return starting("scheduler", () -> SchedulerApplication.start(settings, arguments));
    }

    /** A worker without a web server, whose meters the scheduler shows. */
    static ConfigurableApplicationContext workerBeside(
            ConfigurableApplicationContext scheduler, Map<String, Object> settings) {
        return starting("worker", () -> WorkerApplication.embed(settings, scheduler.getBean(MeterRegistry.class)));
    }

    /** Waits for a signal; shutdown hooks do the rest. */
    static int untilStopped() throws InterruptedException {
        new CountDownLatch(1).await();
        return Exit.OK;
    }

    private static ConfigurableApplicationContext starting(
            String role, Supplier<ConfigurableApplicationContext> start) {
        try {
            return start.get();
        } catch (RuntimeException e) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            throw new Refusal("The " + role + " did not start: " + cause.getMessage(), e);
        }
    }
}
