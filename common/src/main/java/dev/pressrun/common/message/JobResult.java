package dev.pressrun.common.message;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a job ended. The first result written for a job is its commit, and is never replaced.
 *
 * @param <E> the engine's account of one record
 * @param worker who rendered the job
 * @param reason why it was abandoned
 * @param archive the key of the archive that holds the documents of a zipped run
 * @param entries one for each record of a rendered job; otherwise none
 * @param warnings what concerns the whole run, such as a font that the worker lacks
 */
public record JobResult<E>(
        Ending ending,
        @Nullable String worker,
        @Nullable String reason,
        @Nullable String archive,
        List<E> entries,
        List<String> warnings) {

    /** A worker commits the first kind. A scheduler commits the others, which shuts out a worker that comes late. */
    public enum Ending {
        RENDERED,
        CANCELLED,
        ABANDONED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static <E> JobResult<E> cancelled() {
        return new JobResult<>(Ending.CANCELLED, null, null, null, List.of(), List.of());
    }

    public static <E> JobResult<E> abandoned(String reason) {
        return new JobResult<>(Ending.ABANDONED, null, reason, null, List.of(), List.of());
    }
}
