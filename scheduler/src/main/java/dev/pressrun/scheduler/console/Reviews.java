package dev.pressrun.scheduler.console;

import dev.pressrun.engine.Format;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.contract.Contract;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.SourceRecord;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tries a draft on its first records, to show what its run would do. */
@Component
final class Reviews {

    private static final int TRIED = 200;
    private static final int PROOFS = 3;
    private static final long MOST_BYTES = 16L << 20;

    private final Drafts drafts;
    private final Proofs proofs;
    private final Interviews interviews;

    /**
     * @param count the number of records; 0 if only reading them all would tell
     * @param obstacles what would stop the run as a whole
     */
    record Review(
            List<String> detected,
            long count,
            List<ColumnMatch> matches,
            List<String> unused,
            List<Problem> obstacles,
            List<Problem> warnings,
            long tried,
            long failed,
            List<Causes.Cause> causes,
            Proofs.@Nullable Proofed proofs) {}

    private record Sample(List<String> detected, List<String> columns, long count, List<Order> orders) {

        static final Sample NONE = new Sample(List.of(), List.of(), 0, List.of());
    }

    Reviews(Drafts drafts, Proofs proofs, Interviews interviews) {
        this.drafts = drafts;
        this.proofs = proofs;
        this.interviews = interviews;
    }

    Review of(Drafts.Draft draft) {
        Template template;
        Sample sample;
        try {
            template = proofs.giving(Format.DOCX, draft.template(), draft.options());
            sample = sample(template, draft);
        } catch (ProblemException e) {
            return obstructed(draft, e.problems());
        }
        List<Causes.Failure> failures = new ArrayList<>();
        Set<Long> sound = new HashSet<>();
        List<ManifestEntry> entries = new ArrayList<>();
        template.render(sample.orders().iterator(), outcome -> entries.addAll(outcome.entries()));
        for (ManifestEntry entry : entries) {
            if (entry.status() == ManifestEntry.Status.FAILED) {
                failures.add(new Causes.Failure(
                        entry.record(), entry.problems().get(0).code().id(), entry.report()));
            } else if (entry.status() == ManifestEntry.Status.RENDERED) {
                sound.add(entry.record());
            }
        }
        List<Order> shown = sample.orders().stream()
                .filter(order -> sound.contains(order.number()))
                .limit(PROOFS)
                .toList();
        List<ColumnMatch> matches = matches(draft, sample);
        return new Review(
                sample.detected(),
                sample.count(),
                matches,
                unused(sample, matches),
                List.of(),
                template.warnings(),
                entries.size(),
                failures.size(),
                Causes.group(failures),
                proofs.of(draft.template(), draft.options(), shown, 1));
    }

    /** Where a column is lacking, reading leniently still shows which ones match. */
    private Review obstructed(Drafts.Draft draft, List<Problem> obstacles) {
        Sample sample;
        try {
            sample = sample(
                    proofs.giving(
                            Format.DOCX,
                            draft.template(),
                            draft.options().toBuilder().missing("empty").build()),
                    draft);
        } catch (ProblemException e) {
            sample = Sample.NONE;
        }
        List<ColumnMatch> matches = sample.orders().isEmpty() ? List.of() : matches(draft, sample);
        return new Review(
                sample.detected(),
                sample.count(),
                matches,
                unused(sample, matches),
                obstacles,
                List.of(),
                0,
                0,
                List.of(),
                null);
    }

    private Sample sample(Template template, Drafts.Draft draft) {
        try (Intake intake = template.intake(drafts.records(draft))) {
            List<Order> orders = new ArrayList<>();
            long bytes = 0;
            while (orders.size() < TRIED && bytes < MOST_BYTES && intake.hasNext()) {
                Order order = intake.next();
                orders.add(order);
                bytes += order.weight();
            }
            long read =
                    orders.stream().mapToLong(order -> order.records().size()).sum();
            long count = intake.hasNext() ? intake.count().orElse(0) : read;
            return new Sample(intake.detected(), intake.columns(), count, orders);
        }
    }

    private List<ColumnMatch> matches(Drafts.Draft draft, Sample sample) {
        Contract contract = interviews.of(draft.template(), draft.options()).contract();
        List<SourceRecord> records = sample.orders().stream()
                .flatMap(order -> order.records().stream())
                .filter(record -> !record.failed())
                .toList();
        // JSON has no columns; the members of its records stand in for them.
        List<String> columns = !sample.columns().isEmpty()
                ? sample.columns()
                : records.stream()
                        .flatMap(record -> FieldValue.of(record.fields(), contract).stream())
                        .map(value -> value.path().replaceAll("\\[\\d+]", "[]"))
                        .distinct()
                        .toList();
        List<FieldValue> first =
                records.isEmpty() ? List.of() : FieldValue.of(records.get(0).fields(), contract);
        return ColumnMatch.of(contract.uses(), columns, first, draft.options().groupBy() != null);
    }

    private static List<String> unused(Sample sample, List<ColumnMatch> matches) {
        return sample.columns().stream()
                .filter(column -> matches.stream()
                        .noneMatch(
                                match -> column.equals(match.column()) || ColumnMatch.overlap(column, match.field())))
                .toList();
    }
}
