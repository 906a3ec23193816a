package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;

/** Loads a JSON object, an array of objects, or JSON Lines. Only the last can go on after broken syntax. */
final class JsonFile {
    private static final Pattern START = Pattern.compile(
            "\\s*+(?:(?://[^\\r\\n]*+|/\\*.*?\\*/|```[^\\r\\n]*+)\\s*+){0,50}(?:\\{\\s*+(?:[\"'}/]|\\w+\\s*:|\\z)|\\[\\s*+(?:[\\[\\]{\"/]|\\d++\\s*+[,\\]]|null|\\z))",
            Pattern.DOTALL);
    private static final Pattern OBJECT_LINE = Pattern.compile("\\{\\s*\".*},?\\s*");

    private final TextFile file;
    private final RecordStore store;

    private JsonFile(TextFile file, RecordStore store) {
        this.file = file;
        this.store = store;
    }

    static boolean looksLikeJson(String start) {
        return START.matcher(start).lookingAt() || hasObjectLines(start);
    }

    static void load(TextFile file, Loading loading) throws IOException {
        JsonFile json = new JsonFile(file, loading.store());
        boolean byLine = json.isByLine();
        if (byLine) {
            json.loadLines();
        } else {
            json.loadWhole();
        }
        loading.detected()
                .addAll(List.of(byLine && loading.store().size() > 1 ? "JSON Lines" : "JSON", file.description()));
    }

    private static boolean hasObjectLines(String start) {
        List<String> lines =
                start.lines().filter(line -> !line.isBlank()).limit(50).toList();
        return lines.stream()
                                .filter(line -> OBJECT_LINE.matcher(line).matches())
                                .count()
                        * 2
                >= lines.size();
    }

    private boolean isByLine() throws IOException {
        try (JsonParser parser = JsonValues.parser(file.reader())) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return parser.currentToken() != JsonToken.START_ARRAY && hasObjectLines(file.start());
            }
            int line = parser.currentTokenLocation().getLineNr();
            return parser.skipChildren().currentTokenLocation().getLineNr() == line;
        } catch (JacksonException brokenFirstRecord) {
            return hasObjectLines(file.start());
        }
    }

    private void loadWhole() throws IOException {
        try (JsonParser parser = JsonValues.parser(file.reader())) {
            for (JsonToken token; (token = parser.nextToken()) != null; ) {
                if (token != JsonToken.START_ARRAY) {
                    add(record(parser, parser.currentTokenLocation().getLineNr()));
                    continue;
                }
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    add(record(parser, parser.currentTokenLocation().getLineNr()));
                }
            }
        } catch (JacksonIOException e) {
            throw e.getCause();
        } catch (JacksonException e) {
            throw Loading.unusable(
                    (e.getLocation() == null ? "" : "on line " + e.getLocation().getLineNr() + ", ") + describe(e));
        }
    }

    private void loadLines() throws IOException {
        Lines lines = new Lines(file.reader(), Limits.RECORD_CHARS);
        for (Lines.Line line; (line = lines.next()) != null; ) {
            for (SourceRecord record : records(line)) {
                add(record);
            }
        }
    }

    private List<SourceRecord> records(Lines.Line line) {
        if (line.tooLong()) {
            return List.of(failed(line.number(), Limits.exceeded("the record", Limits.RECORD_CHARS, "characters")));
        }
        String text = line.text().stripTrailing();
        // Joined files leave a byte-order mark at the start of a line, and a list cut out of an array leaves commas.
        text = text.substring(text.startsWith("\ufeff") ? 1 : 0, text.length() - (text.endsWith("},") ? 1 : 0));
        List<SourceRecord> records = new ArrayList<>(1);
        try (JsonParser parser = JsonValues.parser(text.startsWith("```") ? "" : text)) {
            while (parser.nextToken() != null) {
                records.add(record(parser, line.number()));
            }
            return records;
        } catch (JacksonException e) {
            return List.of(failed(line.number(), Loading.unreadable(describe(e))));
        }
    }

    @SuppressWarnings("unchecked")
    private SourceRecord record(JsonParser parser, long line) {
        JsonValues values = new JsonValues(parser);
        Object value = values.read();
        Problem fault = values.hasUndecodableText() ? file.undecodable() : values.fault();
        if (fault == null && value instanceof Map) {
            return new SourceRecord(0, line, (Map<String, Object>) value, List.of());
        }
        return failed(
                line,
                fault != null
                        ? fault
                        : Loading.unreadable("a record must be a JSON object, such as {\"name\": \"Ada\"}"));
    }

    private void add(SourceRecord record) throws IOException {
        store.add(record.line(), record.fields(), record.problems());
    }

    private static SourceRecord failed(long line, Problem problem) {
        return new SourceRecord(0, line, Map.of(), List.of(problem));
    }

    /** The parser's own words, less its remarks on sources and features. */
    private static String describe(JacksonException e) {
        String cause = e.getOriginalMessage()
                .replaceFirst(
                        "(?s)( \\((start marker|for \\w+ starting) at|, from `|: enable `| \\(not recognized as one).*",
                        "");
        if (e instanceof StreamConstraintsException) {
            return "the JSON is beyond a limit: " + cause + ")";
        }
        return "the JSON is broken"
                + (e.getLocation() == null
                        ? ""
                        : " at column " + e.getLocation().getColumnNr()) + ": " + cause;
    }
}
