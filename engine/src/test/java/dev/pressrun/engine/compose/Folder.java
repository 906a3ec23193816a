package dev.pressrun.engine.compose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.Document;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.Inspection;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.docx.Outline;
import dev.pressrun.engine.records.RecordSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A template's folder on disk, rendered through the engine's entry point. */
final class Folder {
    private static final Engine ENGINE = new Engine(1);

    private final Path root;
    private Path assets;
    private RunOptions options = RunOptions.DEFAULT;

    Folder(Path root) {
        this.root = root;
    }

    Folder with(String path, String text) {
        return with(path, text.getBytes(UTF_8));
    }

    Folder with(String path, byte[] content) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    Folder withAssets(Path folder) {
        assets = folder;
        return this;
    }

    Folder giving(Format... formats) {
        options = options.toBuilder().formats(List.of(formats)).build();
        return this;
    }

    Inspection inspect() {
        return ENGINE.inspect(TemplateFiles.open(root), options);
    }

    /** As a worker gets it: frozen, stored and read back. */
    Template compile() {
        return ENGINE.compile(
                TemplateFiles.fromArchive(
                        TemplateFiles.open(root).withAssets(assets).toArchive()),
                options);
    }

    /** The record is JSON in which single quotes stand for double ones. */
    Outcome outcome(String record) {
        Template template = compile();
        List<Outcome> outcomes = new ArrayList<>();
        byte[] json = record.replace('\'', '"').getBytes(UTF_8);
        try (Intake intake = template.intake(RecordSource.stream("record.json", new ByteArrayInputStream(json)))) {
            template.render(intake, outcomes::add);
        }
        return outcomes.get(0);
    }

    Map<String, byte[]> files(String record) {
        Outcome outcome = outcome(record);
        assertThat(outcome.documents()).as(outcome.entries().get(0).report()).isNotEmpty();
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Document document : outcome.documents()) {
            files.put(document.path(), document.content());
        }
        return files;
    }

    Outline main(String record) {
        return Outline.of(files(record).get("000001.docx"));
    }

    String failure(String record) {
        Outcome outcome = outcome(record);
        assertThat(outcome.documents()).isEmpty();
        return outcome.entries().get(0).report();
    }
}
