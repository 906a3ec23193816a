package dev.pressrun.scheduler.outputs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an event.
 *
 * @param id the sender's own
 * @param source the event's, if it had one
 * @param status {@code rendered}, {@code failed}, {@code skipped}, or {@code rejected} if no run was made
 * @param error why there is no document
 */
public record Completion(
        String id,
        @Nullable String source,
        String status,
        @Nullable String run,
        List<StoredFile> files,
        @Nullable String error) {

    /** A document, and where it is: in the bucket, and under the scheduler's address. */
    public record StoredFile(
            String bucket,
            String key,
            String href,
            String format,
            long bytes,
            @Nullable Integer pages,
            String sha256) {}

    public static Completion rejected(String id, @Nullable String source, String error) {
        return new Completion(id, source, "rejected", null, List.of(), error);
    }
}
