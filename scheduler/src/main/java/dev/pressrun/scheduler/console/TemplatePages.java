package dev.pressrun.scheduler.console;

import dev.pressrun.engine.Inspection;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.templates.Catalogue;
import dev.pressrun.scheduler.templates.TemplateRef;
import dev.pressrun.scheduler.templates.TemplateStore;
import java.io.IOException;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

@Controller
@RequestMapping("/console/templates")
final class TemplatePages {

    private final Pages pages;
    private final Catalogue catalogue;
    private final TemplateStore store;

    private record Version(String name, String hash, String version, Wording.Moment uploaded, boolean current) {

        static Version of(Catalogue.TemplateVersion stored, String shown) {
            return new Version(
                    stored.name(),
                    stored.version(),
                    Wording.version(stored.version()),
                    Wording.moment(stored.createdAt()),
                    stored.version().equals(shown));
        }
    }

    TemplatePages(Pages pages, Catalogue catalogue, TemplateStore store) {
        this.pages = pages;
        this.catalogue = catalogue;
        this.store = store;
    }

    @GetMapping
    ResponseEntity<String> all() {
        return pages.page("templates", "Templates")
                .with(
                        "templates",
                        catalogue.latest().stream()
                                .map(stored -> Version.of(stored, ""))
                                .toList())
                .whole();
    }

    @PostMapping
    ResponseEntity<String> upload(@RequestParam String name, @RequestParam MultipartFile template) throws IOException {
        Names.name("template", name);
        String version = store.accept(TemplateStore.uploaded(template), RunOptions.DEFAULT)
                .version();
        catalogue.register(name, version, store.inspect(version, RunOptions.DEFAULT));
        return pages.redirect("/console/templates/" + name);
    }

    /** By {@code NAME} or {@code NAME@VERSION}. */
    @GetMapping("/{reference}")
    ResponseEntity<String> one(@PathVariable String reference) {
        TemplateRef template = catalogue.resolve(reference);
        Catalogue.TemplateVersion stored = catalogue.version(template.name(), template.version());
        return pages.page("template", template.name())
                .with("shown", Version.of(stored, template.version()))
                .with("inspection", Json.stored(String.valueOf(stored.inspection()), Inspection.class))
                .with(
                        "versions",
                        catalogue.versions(template.name()).stream()
                                .map(version -> Version.of(version, template.version()))
                                .toList())
                .whole();
    }
}
