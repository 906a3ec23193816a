package dev.pressrun.cli.client;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The end of every command that waits for a run: progress, failures, the files if they are wanted, the exit code. */
final class Delivery {

    private Delivery() {}

    static int await(Api api, Run started, @Nullable Path out, PrintWriter err)
            throws IOException, InterruptedException {
        var watch = new Watch(api, err);
        Run run = watch.await(started);
        watch.explain(run);
        if (run.couldNotStart()) {
            return run.exitCode();
        }
        err.println(run.summary());
        if (out != null && run.ended()) {
            new Download(api, run, out).fetch(err);
        }
        return run.exitCode();
    }
}
