package dev.pressrun.engine;

import dev.pressrun.engine.compose.Appendix;
import dev.pressrun.engine.compose.Composed;
import dev.pressrun.engine.contract.Check;
import dev.pressrun.engine.fields.Cursor;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestEntry.Status;
import dev.pressrun.engine.manifest.ManifestFile;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.SourceRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One document, filled from as many records as it asks for. A record that fails or is skipped is set aside and the
 * document begun again, so that on a sheet of labels it costs only itself and leaves no gap.
 */
final class Draft {
    /** A sheet ends early rather than hold an endless stretch of skipped records. */
    private static final int MAX_RECORDS = 10_000;

    private final Iterator<SourceRecord> supply;
    private final List<Fate> taken = new ArrayList<>(1);
    private final List<Fate> placed = new ArrayList<>(1);
    private int placesAsked;
    private List<Composed.Sheet> sheets = List.of();
    private @Nullable List<Appendix> foreseen;

    /** What has become of a record so far. */
    private static final class Fate {
        final SourceRecord record;
        Status status;
        List<Problem> problems;

        Fate(SourceRecord record) {
            this.record = record;
            status = record.failed() ? Status.FAILED : Status.SKIPPED;
            problems = record.problems();
        }
    }

    Draft(Iterator<SourceRecord> supply, Blueprint blueprint, Setting setting) {
        this.supply = supply;
        boolean done = false;
        while (!done && at(0) != null) {
            done = attempt(blueprint, setting);
        }
    }

    /** False if the document must be begun again. */
    private boolean attempt(Blueprint blueprint, Setting setting) {
        SourceRecord first = placed.get(0).record;
        CheckedRecords records = new CheckedRecords(this::at);
        Cursor cursor = new Cursor(records::at, setting.hasChosenLocale());
        placesAsked = 1;
        try {
            Environment environment = setting.of(first);
            Check check = blueprint.contract().check(environment);
            if (blueprint.fillsSheets()) {
                records.holdTo(check.promptly());
            }
            Render render = new Render(blueprint.fillsSheets() ? cursor : check.view(first.fields()), environment);
            cursor.attachTo(render);
            List<Appendix> known = foreseen;
            foreseen = null;
            Composed composed = check.run(render, () -> blueprint.composition().render(render, known));
            if (composed.foreseen() != null) {
                foreseen = composed.foreseen();
                return false;
            }
            sheets = composed.sheets();
            List<Fate> shown = IntStream.range(0, placed.size())
                    .filter(cursor::hasShown)
                    .mapToObj(placed::get)
                    .toList();
            if (shown.isEmpty() && cursor.hasShown(placed.size())) {
                // NEXTIF passed over the last records, and left a blank sheet.
                sheets = List.of();
                return true;
            }
            for (Fate fate : shown.isEmpty() ? placed.subList(0, 1) : shown) {
                fate.status = Status.RENDERED;
                fate.problems = render.warnings();
            }
            return true;
        } catch (Cursor.Skip skip) {
            placed.remove(cursor.place());
        } catch (ProblemException e) {
            Fate guilty = placed.remove(Math.min(cursor.place(), placed.size() - 1));
            guilty.status = Status.FAILED;
            guilty.problems = e.problems();
        }
        return false;
    }

    private @Nullable SourceRecord at(int place) {
        placesAsked = Math.max(placesAsked, place + 1);
        while (placed.size() <= place && taken.size() < MAX_RECORDS && supply.hasNext()) {
            Fate fate = new Fate(supply.next());
            taken.add(fate);
            if (!fate.record.failed()) {
                placed.add(fate);
            }
        }
        return place < placed.size() ? placed.get(place).record : null;
    }

    /** The document and its appendices; none if every record failed or was skipped. */
    List<Composed.Sheet> sheets() {
        return sheets;
    }

    List<SourceRecord> taken() {
        return taken.stream().map(fate -> fate.record).toList();
    }

    /** How many of the records taken belong to this document; the rest were only looked at in an earlier attempt. */
    int used() {
        return placed.size() <= placesAsked ? taken.size() : taken.indexOf(placed.get(placesAsked));
    }

    Optional<SourceRecord> firstRendered() {
        return taken.stream()
                .filter(fate -> fate.status == Status.RENDERED)
                .map(fate -> fate.record)
                .findFirst();
    }

    boolean isAllSkipped() {
        return taken.stream().allMatch(fate -> fate.status == Status.SKIPPED);
    }

    /** Adds to the warnings of the records that the document shows. */
    void warn(List<Problem> warnings) {
        for (Fate fate : taken) {
            if (fate.status == Status.RENDERED) {
                fate.problems = Stream.concat(fate.problems.stream(), warnings.stream())
                        .distinct()
                        .toList();
            }
        }
    }

    /** Fails the records that the document shows. */
    void fail(List<Problem> problems) {
        for (Fate fate : taken) {
            if (fate.status == Status.RENDERED) {
                fate.status = Status.FAILED;
                fate.problems = problems;
            }
        }
    }

    Outcome outcome(Order order, List<Document> documents) {
        List<ManifestFile> files = documents.stream().map(Document::file).toList();
        List<ManifestEntry> entries = new ArrayList<>(taken.size());
        for (Fate fate : taken) {
            entries.add(new ManifestEntry(
                    fate.record.number(),
                    order.source(),
                    fate.record.line(),
                    fate.status,
                    fate.status == Status.RENDERED ? files : List.of(),
                    fate.problems));
        }
        return new Outcome(documents, entries);
    }
}
