package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.value.ValueReader;
import dev.pressrun.engine.value.ValueWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Encodes a record with its problems. */
public final class RecordCodec {

    private RecordCodec() {}

    public static void write(SourceRecord record, ValueWriter out) {
        out.number(record.number())
                .number(record.line())
                .value(record.fields())
                .number(record.problems().size());
        for (Problem problem : record.problems()) {
            Place place = problem.place();
            out.text(problem.code().name()).text(problem.message()).number(place == null ? 0 : 1);
            if (place != null) {
                out.text(place.file()).text(place.position()).text(place.excerpt());
            }
        }
    }

    @SuppressWarnings("unchecked")
    public static SourceRecord read(ValueReader in) {
        long number = in.number();
        long line = in.number();
        Map<String, Object> fields = (Map<String, Object>) Objects.requireNonNull(in.value());
        List<Problem> problems = new ArrayList<>(0);
        for (long left = in.number(); left > 0; left--) {
            problems.add(new Problem(
                    Code.valueOf(in.text()),
                    in.text(),
                    in.number() == 0 ? null : new Place(in.text(), in.text(), in.text())));
        }
        return new SourceRecord(number, line, fields, problems);
    }
}
