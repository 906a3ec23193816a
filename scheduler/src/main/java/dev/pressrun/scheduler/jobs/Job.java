package dev.pressrun.scheduler.jobs;

import org.jspecify.annotations.Nullable;

/**
 * A job as the database has it and the API shows it.
 *
 * @param state {@code pending}, {@code published}, {@code done}, {@code cancelled} or {@code dead}
 * @param attempts from 1; rises with each fault that a worker reports
 * @param fault the last such fault
 */
public record Job(
        int number,
        String state,
        long firstRecord,
        int records,
        int attempts,
        @Nullable String worker,
        @Nullable String fault) {

    boolean isOpen() {
        return state.equals("pending") || state.equals("published");
    }
}
