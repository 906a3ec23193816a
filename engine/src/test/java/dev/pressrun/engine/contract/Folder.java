package dev.pressrun.engine.contract;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Templates;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A template's folder in memory, whose main template is plain text. */
final class Folder {
    private final Map<String, byte[]> files = new TreeMap<>(Map.of("template.md", new byte[] {'x'}));
    private Environment environment = Templates.environment(Missing.ERROR);
    private Render last;

    static Folder withConfig(String yaml) {
        return new Folder().with("config.yml", yaml);
    }

    /** A config with the one question {@code x}. */
    static Folder asking(String question) {
        return withConfig("questions:\n  x: {" + question + "}");
    }

    Folder with(String path, String text) {
        return with(path, text.getBytes(StandardCharsets.UTF_8));
    }

    Folder with(String path, byte[] content) {
        files.put(path, content);
        return this;
    }

    Folder in(Missing missing, String locale) {
        environment = new Environment(missing, Locale.forLanguageTag(locale), Templates.NOW);
        return this;
    }

    TemplateFiles files() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return TemplateFiles.of("folder.zip", bytes.toByteArray());
    }

    Library library() {
        return Extensions.addTo(ContractFunctions.addTo(Templates.LIBRARY, files()), files());
    }

    Contract contract(String template) {
        return Contract.load(files(), library())
                .forTags(compile(template, library()).uses());
    }

    static Program compile(String template, Library library) {
        return Program.ofText(template, "template.md", Delimiters.DEFAULT, library);
    }

    String render(String template, String json) {
        return render(template, Templates.json(json));
    }

    String render(String template, Map<String, Object> record) {
        return render(compile(template, library()), contract(template), record);
    }

    /** Every kind of space is given as a plain one. */
    String render(Program program, Contract contract, Map<String, Object> record) {
        Check check = contract.check(environment);
        last = new Render(check.view(record), environment);
        return check.run(last, () -> program.text(last)).replaceAll("\\h", " ");
    }

    List<String> violations(String template, String json) {
        ProblemException failure = catchThrowableOfType(ProblemException.class, () -> render(template, json));
        return failure == null
                ? List.of()
                : failure.problems().stream().map(Problem::message).toList();
    }

    Render lastRender() {
        return last;
    }
}
