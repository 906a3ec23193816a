package dev.pressrun.common.service;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.KafkaSettings;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.StorageSettings;
import dev.pressrun.common.telemetry.Stages;
import dev.pressrun.common.telemetry.Tracing;
import dev.pressrun.common.telemetry.TracingSettings;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;

/** The links to Kafka, the bucket and a collector of traces, and the health of the first two. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({KafkaSettings.class, StorageSettings.class, TracingSettings.class})
public class Servers {
    private static final long PATIENCE_SECONDS = 5;

    @Bean
    Brokers brokers(KafkaSettings settings) {
        return new Brokers(settings);
    }

    @Bean
    ObjectStore objectStore(StorageSettings settings) {
        return new ObjectStore(settings);
    }

    /** Lazy, so that only a service with a web server makes one. */
    @Bean
    @Lazy
    WebFolder webFolder() throws IOException {
        return new WebFolder(Path.of(System.getProperty("java.io.tmpdir")));
    }

    @Bean
    Tracing tracing(@Value("${spring.application.name}") String service, TracingSettings settings) {
        return new Tracing(service, settings);
    }

    @Bean
    Stages stages(MeterRegistry meters, Tracing tracing) {
        return new Stages(meters, tracing);
    }

    @Bean
    HealthIndicator kafkaHealthIndicator(Brokers brokers) {
        return () -> health(brokers::check);
    }

    @Bean
    HealthIndicator storageHealthIndicator(ObjectStore store) {
        return () -> health(store::check);
    }

    /** A client may retry for a minute, and a probe should hear sooner which server is away. */
    private static Health health(Runnable check) {
        FutureTask<Health> answer = new FutureTask<>(check, Health.up().build());
        Thread asking = new Thread(answer, "health");
        asking.setDaemon(true);
        asking.start();
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            return Health.down(e).build();
        } catch (InterruptedException e) {
            throw Faults.interrupted();
        } finally {
            answer.cancel(true);
        }
    }
}
