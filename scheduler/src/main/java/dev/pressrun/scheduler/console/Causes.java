package dev.pressrun.scheduler.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Groups a run's failed records by what went wrong, whatever the values were. */
@Component
final class Causes {

    static final long MOST_READ = 20_000;

    private static final int MOST_LISTED = 12;
    private static final Pattern RECORD = Pattern.compile("^record \\d+ \\(.*?, line \\d+\\): ");

    /** Quoted values and numbers. A quotation that opens a message is the name of a field. */
    private static final Pattern PARTICULARS = Pattern.compile("(?<=\\s)\"[^\"]*\"|\\d+");

    private final JdbcClient database;

    /** The message and the place are those of the first of its records. */
    record Cause(String code, String message, String place, long count, List<String> numbers, long others) {}

    record Failure(long record, String code, String message) {}

    Causes(JdbcClient database) {
        this.database = database;
    }

    List<Cause> of(String run) {
        return group(database.sql("select record, code, message from failures where run = ? order by record limit ?")
                .params(run, MOST_READ)
                .query(Failure.class)
                .list());
    }

    /** The commonest first. */
    static List<Cause> group(List<Failure> failures) {
        Map<List<String>, List<Failure>> groups = new LinkedHashMap<>();
        for (Failure failure : failures) {
            List<String> lines = lines(failure);
            List<String> key = List.of(
                    failure.code(),
                    PARTICULARS.matcher(lines.get(0)).replaceAll(""),
                    lines.size() > 1 ? lines.get(1) : "");
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(failure);
        }
        return groups.values().stream()
                .map(Causes::cause)
                .sorted(Comparator.comparingLong(Cause::count).reversed())
                .toList();
    }

    private static Cause cause(List<Failure> alike) {
        List<String> lines = lines(alike.get(0));
        List<String> numbers = alike.stream()
                .limit(MOST_LISTED)
                .map(failure -> Long.toString(failure.record()))
                .toList();
        return new Cause(
                alike.get(0).code(),
                lines.get(0),
                String.join("\n", lines.subList(1, lines.size())),
                alike.size(),
                numbers,
                alike.size() - numbers.size());
    }

    private static List<String> lines(Failure failure) {
        return Stream.of(RECORD.matcher(failure.message()).replaceFirst("").split("\n", -1))
                .map(String::strip)
                .toList();
    }
}
