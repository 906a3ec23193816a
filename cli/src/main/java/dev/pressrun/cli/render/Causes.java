package dev.pressrun.cli.render;

import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Counts records by what is wrong with them. Problems have one cause if only the values in their messages differ. */
final class Causes {
    private static final int MAX_CAUSES = 200;
    private static final int EXAMPLES = 5;
    private static final Pattern VALUES = Pattern.compile("\"[^\"]*\"|[-\\d.]+");
    private static final Pattern INDEXES = Pattern.compile("\\[[^]]*]");

    private final Map<String, Cause> causes = new LinkedHashMap<>();
    private long others;

    private static final class Cause {
        private final String example;
        private final List<String> lines = new ArrayList<>();
        private long records;

        private Cause(String example) {
            this.example = example;
        }
    }

    void add(ManifestEntry entry) {
        Set<String> counted = new HashSet<>();
        for (Problem problem : entry.problems()) {
            Pattern varying = problem.code() == Code.FIELD_MISSING ? INDEXES : VALUES;
            String key = problem.code() + " " + problem.place() + " "
                    + varying.matcher(problem.message()).replaceAll("");
            if (!causes.containsKey(key) && causes.size() == MAX_CAUSES) {
                others++;
            } else if (counted.add(key)) {
                Cause cause = causes.computeIfAbsent(key, unused -> new Cause(problem.toString()));
                if (cause.records++ < EXAMPLES) {
                    cause.lines.add(Long.toString(entry.line()));
                }
            }
        }
    }

    /** The commonest first, each with the message of its first record. */
    void print(String heading, PrintWriter out) {
        List<Cause> sorted = new ArrayList<>(causes.values());
        sorted.sort(Comparator.comparingLong(cause -> -cause.records));
        for (Cause cause : sorted) {
            String plural = cause.records == 1 ? "" : "s";
            out.println(String.format(
                    Locale.ROOT,
                    "%s %,d record%s (line%s %s%s): %s",
                    heading,
                    cause.records,
                    plural,
                    plural,
                    String.join(", ", cause.lines),
                    cause.records > EXAMPLES ? " and more" : "",
                    cause.example));
        }
        if (others > 0) {
            out.println(String.format(Locale.ROOT, "and %,d problems of other causes", others));
        }
    }
}
