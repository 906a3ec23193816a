package dev.pressrun.worker;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the unfinished starts of a job. It lies in the bucket, because a worker that dies can report nothing,
 * and a classic consumer group counts no deliveries.
 *
 * @param inHand the number of the record that was being rendered, in a start that takes them one by one
 * @param suspects the record in hand at each death so far
 */
record Claim(int starts, @Nullable Long inHand, List<Long> suspects) {
    static final Claim NONE = new Claim(0, null, List.of());
    static final int MOST_STARTS = 12;

    private static final int ORDINARY_STARTS = 2;

    /** Once may be a machine that failed. */
    private static final int DEATHS_TO_CONVICT = 2;

    Claim startedAgain() {
        return new Claim(
                starts + 1,
                null,
                Stream.concat(suspects.stream(), Stream.ofNullable(inHand)).toList());
    }

    Claim holding(@Nullable Long record) {
        return new Claim(starts, record, suspects);
    }

    boolean followsAnother() {
        return starts > 1;
    }

    boolean needsNarrowing() {
        return starts > ORDINARY_STARTS;
    }

    boolean exceedsPatience() {
        return starts > MOST_STARTS;
    }

    boolean convicts(long record) {
        return Collections.frequency(suspects, record) >= DEATHS_TO_CONVICT;
    }
}
