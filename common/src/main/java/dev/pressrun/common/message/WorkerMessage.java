package dev.pressrun.common.message;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** What a worker tells the schedulers. Any of these may arrive twice or out of order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = WorkerMessage.Committed.class, name = "committed"),
    @JsonSubTypes.Type(value = WorkerMessage.Faulted.class, name = "faulted"),
    @JsonSubTypes.Type(value = WorkerMessage.Heartbeat.class, name = "heartbeat")
})
public sealed interface WorkerMessage {

    String worker();

    /** The job's result is in the bucket. The counts are there and not here, so there is one account of them. */
    record Committed(String worker, JobId id) implements WorkerMessage {}

    /**
     * An attempt met a fault of the system.
     *
     * @param hopeless whether the job has been started so often that it should be given up
     */
    record Faulted(String worker, JobId id, int attempt, String reason, boolean hopeless) implements WorkerMessage {}

    /**
     * The worker is alive.
     *
     * @param slots the bulk jobs that it takes at once; 0 when it is leaving
     * @param idle the lanes in which it could take a job now
     * @param jobs those in hand
     */
    record Heartbeat(String worker, int slots, List<Lane> idle, List<JobId> jobs) implements WorkerMessage {}
}
