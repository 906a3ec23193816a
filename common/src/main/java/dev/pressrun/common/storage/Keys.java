package dev.pressrun.common.storage;

import dev.pressrun.common.message.JobId;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;

/** The layout of the bucket. Stored state outlives a release, so a key's shape never changes. */
public final class Keys {
    /** The only part of the bucket that a caller may name. */
    public static final String INPUTS = "inputs/";

    /** Uploads that the console holds until their run is confirmed. */
    public static final String DRAFTS = "drafts/";

    private Keys() {}

    /** Whether a key lies under the input prefix, however a server may normalise it. */
    public static boolean isInput(String key) {
        return key.startsWith(INPUTS) && isPlainPath(key);
    }

    /** Whether a relative path has only ordinary segments. */
    public static boolean isPlainPath(String path) {
        return path.chars().noneMatch(c -> c == '\\' || Character.isISOControl(c))
                && Stream.of(path.split("/", -1))
                        .noneMatch(segment -> segment.isEmpty() || segment.equals(".") || segment.equals(".."));
    }

    public static String template(String hash) {
        return "templates/" + hash + ".zip";
    }

    /** The prefix of all that belongs to a run. */
    public static String run(String run) {
        return "runs/" + run + "/";
    }

    /** The run's own copy of its records. */
    public static String data(String run) {
        return run(run) + "data";
    }

    public static String manifest(String run) {
        return run(run) + "manifest.csv";
    }

    /** A document, by its path in the manifest. */
    public static String file(String run, String path) {
        return run(run) + "files/" + path;
    }

    /** The longest prefix that the documents with these names share, which makes listing them cheap. */
    public static String files(String run, Collection<String> names) {
        String shared = names.stream().findAny().orElse("");
        for (String name : names) {
            while (!name.startsWith(shared)) {
                shared = shared.substring(0, shared.offsetByCodePoints(shared.length(), -1));
            }
        }
        return file(run, shared);
    }

    /** The prefix of a run's print files and their index. */
    public static String print(String run) {
        return run(run) + "print/";
    }

    public static String slice(JobId id) {
        return ofJob(id, "slices", ".slice");
    }

    public static String claim(JobId id) {
        return ofJob(id, "claims", ".json");
    }

    public static String result(JobId id) {
        return ofJob(id, "results", ".json");
    }

    /** The prefix of a job's archives. Attempts may differ in their bytes, so each archive is named by its hash too. */
    public static String archives(JobId id) {
        return ofJob(id, "archives", "-");
    }

    public static String archive(JobId id, String sha256) {
        return archives(id) + sha256.substring(0, 16) + ".zip";
    }

    private static String ofJob(JobId id, String folder, String ending) {
        return run(id.run()) + folder + "/" + String.format(Locale.ROOT, "%06d", id.job()) + ending;
    }
}
