package dev.pressrun.common.message;

import java.util.regex.Pattern;
import org.slf4j.MDC;

/** Names a job: its run, and its number there from 1. */
public record JobId(String run, int job) {
    private static final Pattern RUN = Pattern.compile("[A-Za-z0-9-]{1,64}");

    public JobId {
        if (!RUN.matcher(run).matches()) {
            throw new IllegalArgumentException("a run id has only letters, digits and hyphens");
        }
    }

    /** Puts this id on the thread's log lines until the step ends. */
    public void logging(Runnable step) {
        MDC.put("run", run);
        MDC.put("job", Integer.toString(job));
        try {
            step.run();
        } finally {
            MDC.remove("run");
            MDC.remove("job");
        }
    }

    @Override
    public String toString() {
        return run + "/" + job;
    }
}
