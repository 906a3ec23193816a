package dev.pressrun.engine;

import dev.pressrun.engine.names.NameTemplate;
import dev.pressrun.engine.names.TakenNames;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.ReadOptions;
import dev.pressrun.engine.records.RecordSource;
import dev.pressrun.engine.records.Records;
import dev.pressrun.engine.records.SourceRecord;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.DateOrder;
import dev.pressrun.engine.value.DecimalMark;
import dev.pressrun.engine.value.Header;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.OptionalLong;

/** Makes orders of a source's records: checks the columns once, cuts label sheets, and gives out the names. */
final class RecordIntake implements Intake {
    private final String source;
    private final Records records;
    private final Blueprint blueprint;
    private final Setting setting;
    private final List<String> detected;
    private final TakenNames names = new TakenNames();
    private final Deque<SourceRecord> returned = new ArrayDeque<>();

    private final Iterator<SourceRecord> remaining = new Iterator<>() {
        @Override
        public boolean hasNext() {
            return !returned.isEmpty() || records.hasNext();
        }

        @Override
        public SourceRecord next() {
            return returned.isEmpty() ? records.next() : returned.pop();
        }
    };

    private RecordIntake(String source, Records records, Blueprint blueprint, RunOptions options) {
        this.source = source;
        this.records = records;
        this.blueprint = blueprint;
        this.setting = new Setting(options);
        this.detected = new ArrayList<>(records.detected());
    }

    static Intake open(RecordSource source, Blueprint blueprint, RunOptions options) {
        RecordIntake intake;
        try {
            intake = new RecordIntake(
                    source.name(), Records.open(source, readOptions(blueprint, options)), blueprint, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            intake.check(options);
            return intake;
        } catch (RuntimeException e) {
            intake.close();
            throw e;
        }
    }

    private static ReadOptions readOptions(Blueprint blueprint, RunOptions options) {
        return new ReadOptions(
                OptionValues.charset(options.encoding()),
                OptionValues.separator(options.separator()),
                options.sheet(),
                options.headerRow(),
                options.dateOrder() == null
                        ? null
                        : DateOrder.valueOf(options.dateOrder().toUpperCase(Locale.ROOT)),
                options.decimal() == null
                        ? null
                        : DecimalMark.valueOf(options.decimal().toUpperCase(Locale.ROOT)),
                OptionValues.locale(options.locale()),
                options.groupBy(),
                ColumnCheck.expected(blueprint.uses(), options));
    }

    private void check(RunOptions options) {
        Header header = records.header();
        String read = source + (detected.isEmpty() ? "" : " (" + String.join(", ", detected) + ")");
        if (header != null) {
            detected.addAll(new ColumnCheck(header, options).check(blueprint.uses(), read));
        }
        if (records.count() == 0) {
            throw new ProblemException(Code.DATA_UNUSABLE, read + " holds no records");
        }
    }

    @Override
    public boolean hasNext() {
        return remaining.hasNext();
    }

    @Override
    public Order next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        if (!blueprint.fillsSheets()) {
            SourceRecord record = remaining.next();
            return named(List.of(record), record);
        }
        // How many records a sheet takes depends on their values, so only filling it can tell.
        Draft draft = new Draft(remaining, blueprint, setting);
        List<SourceRecord> taken = draft.taken();
        for (int i = taken.size() - 1; i >= draft.used(); i--) {
            returned.push(taken.get(i));
        }
        return named(taken.subList(0, draft.used()), draft.firstRendered().orElse(taken.get(0)));
    }

    private Order named(List<SourceRecord> members, SourceRecord first) {
        NameTemplate template = blueprint.name();
        if (template == null) {
            return new Order(NameTemplate.numbered(first.number()), source, members);
        }
        String name = NameTemplate.numbered(first.number());
        List<SourceRecord> checked = members;
        try {
            name = first.failed()
                    ? name
                    : template.name(
                            blueprint.contract().check(setting.of(first)).naming(first.fields()), first.number());
        } catch (ProblemException e) {
            if (!new Draft(List.of(first).iterator(), blueprint, setting).isAllSkipped()) {
                checked = members.stream()
                        .map(record -> record.number() == first.number() ? record.failing(e.problems()) : record)
                        .toList();
            }
        }
        try {
            return new Order(names.claim(name, first.number()), source, checked);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<String> detected() {
        return List.copyOf(detected);
    }

    @Override
    public List<String> columns() {
        Header header = records.header();
        return header == null
                ? List.of()
                : header.columns().stream().map(Column::name).toList();
    }

    @Override
    public OptionalLong count() {
        return OptionalLong.of(records.count());
    }

    @Override
    public void close() {
        try (records) {
            names.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
