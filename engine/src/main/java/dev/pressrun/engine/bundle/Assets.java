package dev.pressrun.engine.bundle;

import org.jspecify.annotations.Nullable;

/** The only files that a template can reach: those in its folder and the run's own. Safe for use by many threads. */
public interface Assets {
    Assets NONE = path -> null;

    /** The content at a relative path with forward slashes, or null where there is no such file. */
    byte @Nullable [] read(String path);
}
