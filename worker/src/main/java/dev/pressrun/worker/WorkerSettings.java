package dev.pressrun.worker;

import dev.pressrun.common.message.Lane;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * How a worker works.
 *
 * @param id its name in reports; by default the process id and the host
 * @param jobs the bulk jobs in hand at once; with two, one renders while the other starts or ends
 * @param threads the render threads and LibreOffice processes of the bulk lane; 0 for one a core
 * @param drain how long the jobs in hand may take once the worker is told to stop
 * @param officeCheck how old the conversion that proves it ready may be; 0 for no such check
 */
@ConfigurationProperties("pressrun.worker")
record WorkerSettings(
        @DefaultValue("") String id,
        @DefaultValue("2") int jobs,
        @DefaultValue("0") int threads,
        @DefaultValue("5s") Duration heartbeat,
        @DefaultValue("30s") Duration drain,
        @DefaultValue("128MB") DataSize templateCache,
        @DefaultValue("1m") Duration officeCheck) {

    WorkerSettings {
        if (jobs < 1) {
            throw new IllegalArgumentException("pressrun.worker.jobs must be at least 1");
        }
        id = id.isBlank() ? ManagementFactory.getRuntimeMXBean().getName() : id;
        threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    int slots(Lane lane) {
        return lane == Lane.BULK ? jobs : 2;
    }
}
