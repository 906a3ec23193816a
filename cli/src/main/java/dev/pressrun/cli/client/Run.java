package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Exit;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** A run as the scheduler last described it. */
record Run(JsonNode json) {

    static String path(String id) {
        return "/runs/" + Api.segment(id);
    }

    String id() {
        return text("id");
    }

    String state() {
        return text("state");
    }

    String text(String member) {
        return json.path(member).asString("");
    }

    boolean ended() {
        return json.path("ended").asBoolean(false);
    }

    /** Whether waiting is pointless: a halted run goes on only when someone resumes it. */
    boolean isAtRest() {
        return ended() || state().equals("halted");
    }

    boolean isZipped() {
        return json.path("options").path("zip").asBoolean(false);
    }

    boolean hasPrintFiles() {
        return json.path("options").path("printFile").asBoolean(false);
    }

    boolean isRetry() {
        return !text("retryOf").isEmpty();
    }

    boolean couldNotStart() {
        return state().equals("failed");
    }

    /** Negative while the records are still being counted. */
    long total() {
        return json.path("sliced").asBoolean(false) ? count("records") : -1;
    }

    long count(String member) {
        return json.path(member).asLong(0);
    }

    long done() {
        return count("rendered") + count("failed") + count("skipped");
    }

    List<String> notes() {
        return json.path("notes").valueStream().map(JsonNode::asString).toList();
    }

    int exitCode() {
        if (couldNotStart()) {
            return Exit.NOT_STARTED;
        }
        boolean cutShort = isAtRest() && !state().equals("completed");
        return cutShort || count("failed") > 0 ? Exit.SOME_FAILED : Exit.OK;
    }

    String summary() {
        return String.format(
                Locale.ROOT,
                "%s: %,d rendered, %,d failed, %,d skipped, of %s%,d",
                state(),
                count("rendered"),
                count("failed"),
                count("skipped"),
                total() < 0 && !ended() ? "at least " : "",
                count("records"));
    }
}
