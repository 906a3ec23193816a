package dev.pressrun.worker;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Delivery;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobMessage;
import dev.pressrun.common.message.Lane;
import dev.pressrun.common.message.Wire;
import dev.pressrun.common.message.WorkerMessage;
import dev.pressrun.engine.office.OfficeUnavailableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sees one delivery of a job through: render unless it is committed already, then publish its status. */
final class JobHandler {
    private static final Logger LOG = LoggerFactory.getLogger(JobHandler.class);

    private final Attempts attempts;
    private final Heartbeats heartbeats;
    private final Brokers brokers;
    private final WorkerMeters meters;
    private final String worker;

    JobHandler(
            Attempts attempts, Heartbeats heartbeats, Brokers brokers, WorkerMeters meters, WorkerSettings settings) {
        this.attempts = attempts;
        this.heartbeats = heartbeats;
        this.brokers = brokers;
        this.meters = meters;
        this.worker = settings.id();
    }

    void handle(Lane lane, Delivery delivery) {
        meters.queued(delivery.age());
        JobMessage job = Wire.read(delivery.body(), JobMessage.class);
        JobId id = job.id();
        id.logging(() -> heartbeats.holding(lane, id, () -> {
            byte[] status = Wire.write(meters.job(lane, () -> attempt(lane, job)));
            Outage.outwait(() -> brokers.send(Topic.STATUS, worker, status));
        }));
    }

    private WorkerMessage attempt(Lane lane, JobMessage job) {
        try {
            if (attempts.commit(lane, job)) {
                return new WorkerMessage.Committed(worker, job.id());
            }
            LOG.error("The job was started {} times and never finished", Claim.MOST_STARTS);
            String reason = "the job was started " + Claim.MOST_STARTS + " times, and no worker finished it";
            return new WorkerMessage.Faulted(worker, job.id(), job.attempt(), reason, true);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            if (Thread.currentThread().isInterrupted()) {
                throw Faults.interrupted();
            }
            LOG.error("Attempt {} failed", job.attempt(), Faults.redacted(e));
            return lacksLibreOffice(e)
                    ? new WorkerMessage.Faulted(worker, job.id(), job.attempt(), String.valueOf(e.getMessage()), true)
                    : new WorkerMessage.Faulted(worker, job.id(), job.attempt(), Faults.describe(e), false);
        }
    }

    /** The message says how to install it, and the user should not wait through the retries for that. */
    private static boolean lacksLibreOffice(Throwable fault) {
        return fault instanceof OfficeUnavailableException && fault.getCause() == null;
    }
}
