package dev.pressrun.scheduler;

import dev.pressrun.common.service.Launch;
import dev.pressrun.common.service.Servers;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Results;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.manifest.ManifestEntry;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Starts a scheduler. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@Import(Servers.class)
public class SchedulerApplication {

    SchedulerApplication() {}

    public static void main(String[] args) {
        start(Map.of(), args);
    }

    /** The database must be up; Kafka and the bucket are waited for in the background. */
    public static ConfigurableApplicationContext start(Map<String, Object> settings, String... args) {
        SpringApplication application = Launch.of(SchedulerApplication.class, "pressrun-scheduler", settings);
        application.addInitializers(context -> {
            if (context.getEnvironment()
                    .getProperty("spring.datasource.url", "")
                    .isBlank()) {
                throw new IllegalArgumentException(
                        "set pressrun.database.url to the JDBC URL of a PostgreSQL database");
            }
        });
        return application.run(args);
    }

    /** It only checks and converts templates, so one thread and one LibreOffice are enough. */
    @Bean
    Engine engine() {
        return new Engine(1);
    }

    @Bean
    Results<ManifestEntry> results(ObjectStore store) {
        return new Results<>(store, ManifestEntry.class);
    }
}
