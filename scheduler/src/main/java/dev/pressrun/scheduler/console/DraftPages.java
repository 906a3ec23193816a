package dev.pressrun.scheduler.console;

import dev.pressrun.common.storage.Sha256;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.runs.Plan;
import dev.pressrun.scheduler.runs.Records;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.Submissions;
import dev.pressrun.scheduler.runs.Trigger;
import dev.pressrun.scheduler.templates.Catalogue;
import dev.pressrun.scheduler.templates.TemplateRef;
import dev.pressrun.scheduler.templates.TemplateStore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

@Controller
@RequestMapping("/console/drafts")
final class DraftPages {

    private static final RunOptions USUAL =
            RunOptions.builder().formats(List.of(Format.DOCX, Format.PDF)).build();

    private final Pages pages;
    private final Drafts drafts;
    private final Reviews reviews;
    private final Catalogue catalogue;
    private final TemplateStore templates;
    private final Submissions submissions;

    DraftPages(
            Pages pages,
            Drafts drafts,
            Reviews reviews,
            Catalogue catalogue,
            TemplateStore templates,
            Submissions submissions) {
        this.pages = pages;
        this.drafts = drafts;
        this.reviews = reviews;
        this.catalogue = catalogue;
        this.templates = templates;
        this.submissions = submissions;
    }

    @GetMapping
    ResponseEntity<String> blank(@RequestParam(defaultValue = "") String stored) {
        return pages.page("start", "Start a run")
                .with(
                        "stored",
                        catalogue.latest().stream()
                                .map(template -> new OptionForm.Item(
                                        template.name(),
                                        template.name(),
                                        template.name().equals(stored)))
                                .toList())
                .with("options", OptionForm.show(USUAL))
                .whole();
    }

    @PostMapping
    ResponseEntity<String> upload(
            @RequestParam(required = false) @Nullable MultipartFile template,
            @RequestParam(required = false) @Nullable MultipartFile data,
            @RequestParam(defaultValue = "") String stored,
            @RequestParam MultiValueMap<String, String> form)
            throws IOException {
        MultipartFile file = Drafts.chosen(template);
        MultipartFile records = Drafts.chosen(data);
        if (records == null || (file == null && stored.isEmpty())) {
            throw Refusal.malformed("choose a template and a file of records");
        }
        RunOptions options = OptionForm.read(form, USUAL);
        TemplateRef chosen =
                file == null ? catalogue.resolve(stored) : templates.accept(TemplateStore.uploaded(file), options);
        return show(drafts.create(chosen, records, options));
    }

    @GetMapping("/{id}")
    ResponseEntity<String> review(@PathVariable String id) {
        Drafts.Draft draft = drafts.get(id);
        return pages.page("review", "Check and confirm")
                .with("draft", draft)
                .with("seen", fingerprint(draft))
                .with("review", reviews.of(draft))
                .with("options", OptionForm.show(draft.options()))
                .whole();
    }

    @PostMapping("/{id}")
    ResponseEntity<String> change(@PathVariable String id, @RequestParam MultiValueMap<String, String> form) {
        Drafts.Draft draft = drafts.get(id);
        return show(drafts.change(draft, OptionForm.read(form, draft.options())));
    }

    /** Pressing twice starts one run, and only with the options whose proofs were on the page. */
    @PostMapping("/{id}/confirm")
    ResponseEntity<String> confirm(@PathVariable String id, @RequestParam String seen) {
        Drafts.Draft draft = drafts.get(id);
        if (!seen.equals(fingerprint(draft))) {
            return show(draft);
        }
        templates.compile(draft.template(), draft.options());
        Run run = submissions.submit(
                new Plan(Trigger.request("console " + seen, null), draft.template(), draft.options(), null, null),
                new Records.Stored(draft.data(), draft.dataKey()));
        return pages.redirect("/console/runs/" + run.id());
    }

    private ResponseEntity<String> show(Drafts.Draft draft) {
        return pages.redirect("/console/drafts/" + draft.id());
    }

    private static String fingerprint(Drafts.Draft draft) {
        return Sha256.of(Json.write(draft).getBytes(StandardCharsets.UTF_8));
    }
}
