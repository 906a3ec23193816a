package dev.pressrun.scheduler.runs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a run stands. The last three are its ends. */
public enum RunState {
    /** Its records are being read and sliced. */
    QUEUED,
    RUNNING,
    PAUSED,
    /** Paused by its failure threshold. */
    HALTED,
    CANCELLING,
    /** Every record has its outcome, and the manifest is being written. */
    FINISHING,
    COMPLETED,
    CANCELLED,
    /** It could not be carried out as a whole. Records that fail do not make a run fail. */
    FAILED;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
