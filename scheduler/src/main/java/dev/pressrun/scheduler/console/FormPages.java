package dev.pressrun.scheduler.console;

import dev.pressrun.common.storage.Sha256;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.contract.Config;
import dev.pressrun.engine.contract.Interview;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.records.RecordSource;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.runs.Plan;
import dev.pressrun.scheduler.runs.Records;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.Submissions;
import dev.pressrun.scheduler.runs.Trigger;
import dev.pressrun.scheduler.templates.Catalogue;
import dev.pressrun.scheduler.templates.TemplateRef;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** A form holds all its answers itself, and names its template's version, so the server keeps nothing between requests. */
@Controller
@RequestMapping("/console/forms/{reference}")
final class FormPages {

    private static final String SOURCE = "the form";
    private static final int PREVIEW_PAGES = 4;
    private static final RunOptions PREVIEW =
            RunOptions.builder().missing("mark").build();
    private static final RunOptions FINAL =
            RunOptions.builder().formats(List.of(Format.DOCX, Format.PDF)).build();

    private final Pages pages;
    private final Catalogue catalogue;
    private final Interviews interviews;
    private final Proofs proofs;
    private final Submissions submissions;
    private final HttpServletRequest request;

    FormPages(
            Pages pages,
            Catalogue catalogue,
            Interviews interviews,
            Proofs proofs,
            Submissions submissions,
            HttpServletRequest request) {
        this.pages = pages;
        this.catalogue = catalogue;
        this.interviews = interviews;
        this.proofs = proofs;
        this.submissions = submissions;
        this.request = request;
    }

    @GetMapping
    ResponseEntity<String> blank(@PathVariable String reference) {
        return answer(reference, new LinkedMultiValueMap<>());
    }

    @PostMapping
    ResponseEntity<String> answer(@PathVariable String reference, @RequestParam MultiValueMap<String, String> inputs) {
        TemplateRef template = catalogue.resolve(reference);
        Answers answers = new Answers(inputs);
        if (inputs.containsKey("_add")) {
            answers.add(answers.text("_add"));
        }
        answers.remove(answers.text("_remove"));
        boolean finishing = inputs.containsKey("_finish");
        boolean demanding = finishing || inputs.containsKey("_demanding");
        String once = inputs.containsKey("_once")
                ? answers.text("_once")
                : UUID.randomUUID().toString();
        Interview interview = interviews.of(template, RunOptions.DEFAULT);
        Form form = new Form(interview, answers, markdown(template), demanding);
        List<Problem> problems = form.problems();
        if (finishing && form.isSound()) {
            problems = failures(template, form.record(true));
            if (problems.isEmpty()) {
                return pages.redirect("/console/runs/"
                        + submit(template, form.record(true), once).id());
            }
        }
        Config config = interview.contract().config();
        return pages.page("form", config.title().isEmpty() ? template.name() : config.title())
                .with("template", template)
                .with("description", config.description())
                .with("action", path(template))
                .with("sections", form.sections())
                .with("kept", form.kept())
                .with("notices", form.notices())
                .with("sequels", form.sequels())
                .with("problems", problems)
                .with("wrong", demanding ? form.wrong() : List.of())
                .with("refused", finishing)
                .with("demanding", demanding)
                .with("once", once)
                .with("proofs", inputs.containsKey("_preview") ? preview(template, form) : null)
                .whole();
    }

    @PostMapping("/preview")
    ResponseEntity<String> preview(@PathVariable String reference, @RequestParam MultiValueMap<String, String> inputs) {
        TemplateRef template = catalogue.resolve(reference);
        Form form =
                new Form(interviews.of(template, RunOptions.DEFAULT), new Answers(inputs), markdown(template), false);
        return pages.page("preview", "").with("proofs", preview(template, form)).part();
    }

    @GetMapping("/kb/{page}")
    ResponseEntity<String> article(@PathVariable String reference, @PathVariable String page) {
        TemplateRef template = catalogue.resolve(reference);
        String article = interviews.of(template, RunOptions.DEFAULT).article(page);
        if (article == null) {
            throw Refusal.unknown(template.name() + " has no page kb/" + page + ".md");
        }
        return pages.page("article", page)
                .with("template", template)
                .with("article", markdown(template).html(article))
                .whole();
    }

    private Proofs.Proofed preview(TemplateRef template, Form form) {
        return proofs.of(
                template,
                PREVIEW,
                orders(proofs.giving(Format.DOCX, template, PREVIEW), form.record(false)),
                PREVIEW_PAGES);
    }

    /** Found here, a fault costs the person none of their answers. */
    private List<Problem> failures(TemplateRef reference, Map<String, Object> record) {
        Template template = proofs.giving(Format.DOCX, reference, FINAL);
        List<Problem> problems = new ArrayList<>();
        template.render(orders(template, record).iterator(), outcome -> outcome.entries().stream()
                .filter(entry -> entry.status() == ManifestEntry.Status.FAILED)
                .forEach(entry -> problems.addAll(entry.problems())));
        return problems;
    }

    private static List<Order> orders(Template template, Map<String, Object> record) {
        try (Intake intake = template.intake(RecordSource.of(SOURCE, List.of(record)))) {
            return List.of(intake.next());
        }
    }

    /** Pressing twice makes one document; going back and changing an answer makes another. */
    private Run submit(TemplateRef template, Map<String, Object> record, String once) {
        String json = Json.write(List.of(record));
        String key = "console " + Sha256.of((once + template + json).getBytes(StandardCharsets.UTF_8));
        return submissions.submit(
                new Plan(Trigger.request(key, null), template, FINAL, null, null),
                new Records.Given(SOURCE, new ByteArrayResource(json.getBytes(StandardCharsets.UTF_8))));
    }

    private Markdown markdown(TemplateRef template) {
        return new Markdown(path(template));
    }

    private String path(TemplateRef template) {
        return request.getContextPath() + "/console/forms/" + template.name() + "@" + template.version();
    }
}
