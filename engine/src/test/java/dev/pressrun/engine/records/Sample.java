package dev.pressrun.engine.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.value.Cell;
import dev.pressrun.engine.value.DateOrder;
import dev.pressrun.engine.value.DecimalMark;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a file's content as a run would, and keeps all that came of it. */
record Sample(List<SourceRecord> records, List<String> detected) {

    static Reading of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Reading of(byte[] content) {
        return new Reading(content);
    }

    /** Each record as "line: values", or as "line: !cause". */
    List<String> lines() {
        return records.stream()
                .map(record -> record.line() + ": "
                        + (record.failed()
                                ? "!" + record.problems().get(0).message()
                                : record.fields().values()))
                .toList();
    }

    List<String> column(String name) {
        return records.stream()
                .map(record -> String.valueOf(record.fields().get(name)))
                .toList();
    }

    Cell cell(int index, String name) {
        return (Cell) records.get(index).fields().get(name);
    }

    static final class Reading {
        private final byte[] content;
        Charset encoding;
        Character separator;
        String sheet;
        Integer headerRow;
        DateOrder dateOrder;
        DecimalMark decimal;
        Locale locale;
        String groupBy;

        private Reading(byte[] content) {
            this.content = content;
        }

        Reading with(Consumer<Reading> option) {
            option.accept(this);
            return this;
        }

        Sample read(String... expected) {
            ReadOptions options = new ReadOptions(
                    encoding, separator, sheet, headerRow, dateOrder, decimal, locale, groupBy, Set.of(expected));
            try (Records records =
                    Records.open(RecordSource.stream("data", new ByteArrayInputStream(content)), options)) {
                List<SourceRecord> all = new ArrayList<>();
                records.forEachRemaining(all::add);
                return new Sample(all, records.detected());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
