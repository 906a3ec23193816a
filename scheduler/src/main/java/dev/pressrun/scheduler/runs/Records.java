package dev.pressrun.scheduler.runs;

import dev.pressrun.scheduler.http.Names;
import org.springframework.core.io.InputStreamSource;

/** Where a new run's records come from. */
public sealed interface Records {

    /** What errors call them. */
    String name();

    /** Content that came with the request. */
    record Given(String name, InputStreamSource content) implements Records {}

    /** An object in the bucket. */
    record Stored(String name, String key) implements Records {

        public static Stored input(String key) {
            return new Stored(Names.file(key, "data"), Names.inputKey(key));
        }
    }

    /** The rows of a query on the source of this name. */
    record Queried(String name, String query) implements Records {}
}
