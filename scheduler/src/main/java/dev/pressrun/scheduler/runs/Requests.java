package dev.pressrun.scheduler.runs;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.templates.Catalogue;
import dev.pressrun.scheduler.templates.TemplateRef;
import dev.pressrun.scheduler.templates.TemplateStore;
import java.io.IOException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Turns a request and its files into a run. */
@Component
public final class Requests {
    private static final String ONE_TEMPLATE = "give one template: an upload, \"template\" or \"templateKey\"";
    private static final String ONE_SOURCE = "give one source of records: an upload, \"dataKey\" or \"source\"";

    private final Submissions submissions;
    private final TemplateStore templates;
    private final Catalogue catalogue;
    private final Sources sources;

    /** All that came with one request. */
    record Form(
            RunRequest request,
            @Nullable MultipartFile template,
            @Nullable MultipartFile data,
            @Nullable String idempotencyKey) {}

    Requests(Submissions submissions, TemplateStore templates, Catalogue catalogue, Sources sources) {
        this.submissions = submissions;
        this.templates = templates;
        this.catalogue = catalogue;
        this.sources = sources;
    }

    Run submit(Form form) throws IOException {
        RunRequest request = form.request();
        RunOptions options = Objects.requireNonNullElse(request.options(), RunOptions.DEFAULT);
        Records records = records(form, options).orElseThrow(() -> Refusal.malformed(ONE_SOURCE));
        TemplateRef template = template(form, options).orElseThrow(() -> Refusal.malformed(ONE_TEMPLATE));
        Trigger trigger = Trigger.request(form.idempotencyKey(), null);
        return submit(
                new Plan(
                        trigger,
                        template,
                        options,
                        request.maxFailures(),
                        request.webhook(),
                        Plan.parseDeadline(request.deadline())),
                records);
    }

    /** A retry with nothing corrected but the files that are given. */
    public Run retry(Run earlier, @Nullable MultipartFile template, @Nullable MultipartFile data, String key)
            throws IOException {
        return retry(
                earlier,
                new Form(new RunRequest(null, null, null, null, null, null, null, null, null), template, data, key));
    }

    /** A new run of an ended run's failed records. Template, records, options, clock and webhook stay unless given. */
    Run retry(Run earlier, Form form) throws IOException {
        if (earlier.requireEnded().tally().failed() == 0) {
            throw Refusal.conflict("run " + earlier.id() + " has no failed records");
        }
        RunRequest request = form.request();
        if (request.source() != null) {
            throw Refusal.malformed("a query's rows cannot be matched to the failed records; give them as a file");
        }
        Plan before = earlier.plan();
        RunOptions options = Objects.requireNonNullElse(request.options(), before.options());
        if (options.now() == null) {
            options = options.toBuilder().now(before.options().now()).build();
        }
        Records records = records(form, options)
                .orElseGet(() -> earlier.query() == null
                        ? new Records.Stored(earlier.data(), Keys.data(earlier.id()))
                        : new Records.Queried(earlier.data(), earlier.query()));
        if (records instanceof Records.Queried && !namesAndGroupsAlike(options, before.options())) {
            throw Refusal.malformed("a query's rows are retried with the names and groups that they have;"
                    + " to change \"name\" or \"groupBy\", give them as a file");
        }
        return submit(
                new Plan(
                        Trigger.request(form.idempotencyKey(), earlier.id()),
                        template(form, options).orElse(before.template()),
                        options,
                        request.maxFailures(),
                        request.webhook() == null ? before.webhook() : request.webhook(),
                        Plan.parseDeadline(request.deadline())),
                records);
    }

    private static boolean namesAndGroupsAlike(RunOptions one, RunOptions other) {
        return Objects.equals(one.name(), other.name()) && Objects.equals(one.groupBy(), other.groupBy());
    }

    /** Compiling refuses options that do not fit the template, such as a malformed name, while the caller listens. */
    private Run submit(Plan plan, Records records) {
        templates.compile(plan.template(), plan.options());
        return submissions.submit(plan, records);
    }

    private Optional<TemplateRef> template(Form form, RunOptions options) throws IOException {
        RunRequest request = form.request();
        requireAtMostOne(ONE_TEMPLATE, form.template(), request.template(), request.templateKey());
        if (request.template() != null) {
            return Optional.of(catalogue.resolve(request.template()));
        }
        Optional<TemplateFiles> files = form.template() == null
                ? Optional.ofNullable(request.templateKey()).map(templates::atKey)
                : Optional.of(TemplateStore.uploaded(form.template()));
        return files.map(given -> templates.accept(given, options));
    }

    private Optional<Records> records(Form form, RunOptions options) {
        RunRequest request = form.request();
        requireAtMostOne(ONE_SOURCE, form.data(), request.dataKey(), request.source());
        if (request.source() != null) {
            ZonedDateTime now = Objects.requireNonNullElseGet(options.now(), () -> ZonedDateTime.now(ZoneOffset.UTC));
            return Optional.of(sources.records(request.source(), request.query(), now));
        }
        if (request.query() != null) {
            throw Refusal.malformed("a query needs a \"source\"");
        }
        return form.data() == null
                ? Optional.ofNullable(request.dataKey()).map(Records.Stored::input)
                : Optional.of(new Records.Given(Names.file(form.data().getOriginalFilename(), "data"), form.data()));
    }

    private static void requireAtMostOne(String advice, @Nullable Object... choices) {
        if (Stream.of(choices).filter(Objects::nonNull).count() > 1) {
            throw Refusal.malformed(advice);
        }
    }
}
