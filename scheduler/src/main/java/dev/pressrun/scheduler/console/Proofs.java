package dev.pressrun.scheduler.console;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.engine.Document;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.office.OfficeUnavailableException;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.scheduler.templates.TemplateRef;
import dev.pressrun.scheduler.templates.TemplateStore;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Renders a few documents in the scheduler itself, for a person to look at. Nothing is stored. */
@Component
final class Proofs {

    private final TemplateStore templates;

    /** The excuse says why there are no pictures although the records are sound. */
    record Proofed(
            List<PdfPicture> pictures,
            List<Problem> problems,
            @Nullable String excuse) {}

    Proofs(TemplateStore templates) {
        this.templates = templates;
    }

    /** The template with these options, but giving one format only. */
    Template giving(Format format, TemplateRef template, RunOptions options) {
        RunOptions changed = options.toBuilder()
                .formats(List.of(format))
                .zip(false)
                .printFile(false)
                .printPages(null)
                .duplex(false)
                .pdfa(null)
                .tagged(false)
                .build();
        return templates.compile(template, changed.pinned(Clock.systemUTC())).template();
    }

    Proofed of(TemplateRef template, RunOptions options, List<Order> orders, int mostPages) {
        List<PdfPicture> pictures = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        try {
            giving(Format.PDF, template, options).render(orders.iterator(), outcome -> {
                int room = mostPages;
                for (Document document : outcome.documents()) {
                    if (room > 0) {
                        PdfPicture picture = PdfPicture.of(document.path(), document.content(), room);
                        pictures.add(picture);
                        room -= picture.sheets().size();
                    }
                }
                outcome.entries().stream()
                        .filter(entry -> entry.status() == ManifestEntry.Status.FAILED)
                        .forEach(entry -> problems.addAll(entry.problems()));
            });
            return new Proofed(pictures, problems, null);
        } catch (RuntimeException e) {
            return new Proofed(
                    List.of(),
                    List.of(),
                    Faults.find(e, OfficeUnavailableException.class)
                            .orElseThrow(() -> e)
                            .getMessage());
        }
    }
}
