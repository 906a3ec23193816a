package dev.pressrun.worker;

import dev.pressrun.common.message.Lane;
import dev.pressrun.common.service.Servers;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Results;
import dev.pressrun.engine.manifest.ManifestEntry;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(WorkerSettings.class)
@Import({
    Servers.class,
    Shift.class,
    Heartbeats.class,
    JobHandler.class,
    Attempts.class,
    Presses.class,
    Uploader.class,
    Leftovers.class,
    WorkerMeters.class
})
class WorkerConfiguration {

    @Bean
    Results<ManifestEntry> results(ObjectStore store) {
        return new Results<>(store, ManifestEntry.class);
    }

    /** The event lane's LibreOffice never has a batch before it, and the trial keeps it warm. */
    @Bean
    HealthIndicator officeHealthIndicator(Presses presses, WorkerSettings settings) {
        return new OfficeHealth(new TrialPage(presses.engine(Lane.EVENT)), settings.officeCheck());
    }
}
