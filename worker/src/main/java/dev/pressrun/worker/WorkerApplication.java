package dev.pressrun.worker;

import dev.pressrun.common.service.Launch;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Starts a worker. Closing its context lets the jobs in hand finish first. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import(WorkerConfiguration.class)
public class WorkerApplication {
    private static final String NAME = "pressrun-worker";

    /** The scheduler's libraries, which are on the class path when both services come from one archive. */
    private static final Pattern NOT_OURS =
            Pattern.compile("\\.(jdbc|sql|transaction|flyway|batch|security|springdoc)\\.");

    WorkerApplication() {}

    public static void main(String[] args) {
        start(Map.of(), args);
    }

    /** A worker with a web server of its own, for health and metrics. */
    public static ConfigurableApplicationContext start(Map<String, Object> settings, String... args) {
        Map<String, Object> all = new HashMap<>(settings);
        all.put("spring.autoconfigure.exclude", foreignAutoConfiguration());
        return Launch.of(WorkerApplication.class, NAME, all).run(args);
    }

    /** A worker inside another service, which publishes its meters. */
    public static ConfigurableApplicationContext embed(Map<String, Object> settings, MeterRegistry meters) {
        SpringApplication application = Launch.of(WorkerConfiguration.class, NAME, settings);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.addInitializers(context -> context.getBeanFactory().registerSingleton("meters", meters));
        return application.run();
    }

    private static String foreignAutoConfiguration() {
        return ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> NOT_OURS.matcher(name).find())
                .collect(Collectors.joining(","));
    }
}
