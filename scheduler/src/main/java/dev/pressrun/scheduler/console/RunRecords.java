package dev.pressrun.scheduler.console;

import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Results;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.Slices;
import dev.pressrun.engine.contract.Contract;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestFile;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.records.SourceRecord;
import dev.pressrun.scheduler.runs.Run;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;

/** Finds a run's records and their documents. The database has no row for them, so slices and results are read. */
@Component
final class RunRecords {

    private static final int PAGE = 25;
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final JdbcClient database;
    private final ObjectStore store;
    private final Results<ManifestEntry> results;
    private final Interviews interviews;

    /** A record with what has become of it. The gist is the value that matched, or else the first few. */
    record Found(
            String number,
            String line,
            String status,
            String tone,
            String gist,
            List<FieldValue> values,
            List<Output> files,
            List<Problem> problems) {}

    /** The link is the path, encoded for a URL. */
    record Output(String path, String link, String size, boolean pdf) {}

    /** A search stops when its page is full or its time is up; it can go on after the last record that it looked at. */
    record Matches(List<Found> found, @Nullable String resumeAfter) {}

    RunRecords(JdbcClient database, ObjectStore store, Results<ManifestEntry> results, Interviews interviews) {
        this.database = database;
        this.store = store;
        this.results = results;
        this.interviews = interviews;
    }

    Optional<Found> find(Run run, long number) {
        return jobsFrom(run, number).stream()
                .limit(1)
                .flatMap(job -> read(run, job).stream())
                .filter(found -> Long.parseLong(found.number()) == number)
                .findFirst();
    }

    /** The records after a number whose file names or values hold the text, led by the one that has it as its number. */
    Matches search(Run run, String text, long after) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        List<Found> matches = new ArrayList<>();
        if (after == 0 && wanted.matches("[1-9]\\d{0,17}")) {
            find(run, Long.parseLong(wanted)).ifPresent(matches::add);
        }
        Instant deadline = Instant.now().plus(PATIENCE);
        String last = null;
        for (JobId job : jobsFrom(run, after + 1)) {
            if (last != null && Instant.now().isAfter(deadline)) {
                return new Matches(matches, last);
            }
            for (Found found : read(run, job)) {
                if (Long.parseLong(found.number()) <= after || found.number().equals(wanted)) {
                    continue;
                }
                if (matches.size() == PAGE) {
                    return new Matches(matches, last);
                }
                matching(found, wanted).ifPresent(matches::add);
                last = found.number();
            }
        }
        return new Matches(matches, null);
    }

    private static Optional<Found> matching(Found found, String wanted) {
        if (wanted.isEmpty()
                || found.files().stream()
                        .anyMatch(file -> file.path().toLowerCase(Locale.ROOT).contains(wanted))) {
            return Optional.of(found);
        }
        return found.values().stream()
                .filter(value -> value.text().toLowerCase(Locale.ROOT).contains(wanted))
                .findFirst()
                .map(value -> new Found(
                        found.number(),
                        found.line(),
                        found.status(),
                        found.tone(),
                        value.path() + ": " + value.text(),
                        found.values(),
                        found.files(),
                        found.problems()));
    }

    /** The job that holds a record, and those after it. */
    private List<JobId> jobsFrom(Run run, long record) {
        return database.sql("""
                select number from jobs where run = :run and first_record >= (
                    select coalesce(max(first_record), 0) from jobs where run = :run and first_record <= :record)
                order by number""")
                .param("run", run.id())
                .param("record", record)
                .query((row, index) -> new JobId(run.id(), row.getInt(1)))
                .list();
    }

    private List<Found> read(Run run, JobId job) {
        Contract contract =
                interviews.of(run.plan().template(), run.plan().options()).contract();
        Optional<JobResult<ManifestEntry>> result = results.find(job);
        Map<Long, ManifestEntry> entries = new HashMap<>();
        result.ifPresent(known -> known.entries().forEach(entry -> entries.put(entry.record(), entry)));
        boolean abandoned = result.filter(known -> known.ending() == JobResult.Ending.ABANDONED)
                .isPresent();
        String unaccounted = abandoned ? "failed" : result.isPresent() || run.ended() ? "skipped" : "waiting";
        return store.read(Keys.slice(job)).map(Slices::read).orElse(List.of()).stream()
                .flatMap(order -> order.records().stream())
                .map(record -> found(record, entries.get(record.number()), unaccounted, contract))
                .toList();
    }

    private static Found found(
            SourceRecord record, @Nullable ManifestEntry entry, String unaccounted, Contract contract) {
        String status = entry == null ? unaccounted : entry.status().id();
        List<FieldValue> values = FieldValue.of(record.fields(), contract);
        return new Found(
                Long.toString(record.number()),
                Long.toString(record.line()),
                status,
                RunSummary.tone(status),
                values.stream()
                        .map(FieldValue::text)
                        .filter(text -> !text.isBlank())
                        .limit(3)
                        .collect(Collectors.joining(" · ")),
                values,
                entry == null
                        ? List.of()
                        : entry.files().stream().map(RunRecords::output).toList(),
                entry == null ? List.of() : entry.problems());
    }

    private static Output output(ManifestFile file) {
        String link = Stream.of(file.path().split("/", -1))
                .map(step -> UriUtils.encode(step, StandardCharsets.UTF_8))
                .collect(Collectors.joining("/"));
        return new Output(
                file.path(), link, Wording.size(file.bytes()), file.format().equals(Format.PDF.id()));
    }
}
