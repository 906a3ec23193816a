package dev.pressrun.scheduler.templates;

import dev.pressrun.engine.Inspection;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.http.Api;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.templates.Catalogue.TemplateVersion;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping(Api.ROOT)
final class TemplateRoutes {
    private final TemplateStore store;
    private final Catalogue catalogue;

    record TemplateList(List<TemplateVersion> templates) {}

    record VersionList(List<TemplateVersion> versions) {}

    TemplateRoutes(TemplateStore store, Catalogue catalogue) {
        this.store = store;
        this.catalogue = catalogue;
    }

    @Operation(summary = "List a template's fields and problems without storing it")
    @PostMapping(path = "/inspections", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    Inspection inspectTemplate(
            @RequestPart MultipartFile template, @RequestPart(required = false) byte @Nullable [] options)
            throws IOException {
        return store.inspect(TemplateStore.uploaded(template), Json.read(options, RunOptions.class));
    }

    @Operation(summary = "Check a template and make it the latest version under this name")
    @PostMapping(path = "/templates/{name}", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    TemplateVersion uploadTemplate(
            @PathVariable String name,
            @RequestPart MultipartFile template,
            @RequestPart(required = false) byte @Nullable [] options)
            throws IOException {
        Names.name("template", name);
        RunOptions checkedWith = Json.read(options, RunOptions.class);
        String version =
                store.accept(TemplateStore.uploaded(template), checkedWith).version();
        return catalogue.register(name, version, store.inspect(version, checkedWith));
    }

    @Operation(summary = "List the templates, each with its latest version")
    @GetMapping("/templates")
    TemplateList listTemplates() {
        return new TemplateList(catalogue.latest());
    }

    @Operation(summary = "List a template's versions, the latest first")
    @GetMapping("/templates/{name}")
    VersionList listVersions(@PathVariable String name) {
        return new VersionList(catalogue.versions(name));
    }

    @Operation(summary = "Show a version with its fields and warnings")
    @GetMapping("/templates/{name}/versions/{version}")
    TemplateVersion showVersion(@PathVariable String name, @PathVariable String version) {
        return catalogue.version(name, version);
    }

    @Operation(summary = "Download a version's files as a zip")
    @GetMapping(path = "/templates/{name}/versions/{version}/archive", produces = "application/zip")
    byte[] downloadVersion(@PathVariable String name, @PathVariable String version) {
        return store.archive(catalogue.version(name, version).version());
    }
}
