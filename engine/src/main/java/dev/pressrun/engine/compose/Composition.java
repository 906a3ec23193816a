package dev.pressrun.engine.compose;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.contract.Contract;
import dev.pressrun.engine.contract.ContractFunctions;
import dev.pressrun.engine.contract.Extensions;
import dev.pressrun.engine.contract.Interview;
import dev.pressrun.engine.docx.BlankDocument;
import dev.pressrun.engine.docx.DocxFunctions;
import dev.pressrun.engine.docx.DocxOptions;
import dev.pressrun.engine.docx.DocxTemplate;
import dev.pressrun.engine.format.Formatting;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.prose.Prose;
import dev.pressrun.engine.prose.ProseTemplate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiled template of any kind, with its components. Immutable, and safe for use by many threads. */
public final class Composition {
    private static final String REFERENCE = "reference.docx";

    private final Compiler compiler;
    private final Components components;
    private final AppendixNumbering numbering;
    private final Linking linking;
    private final List<Program> programs = new ArrayList<>();
    private final Map<String, ProseTemplate> chapters = new ConcurrentHashMap<>();
    /** The main template if it is Markdown or HTML. */
    private final @Nullable ProseTemplate prose;
    /** The Word file that gives pages and styles; an HTML template has none. */
    private final byte @Nullable [] wordFile;

    private final @Nullable DocxTemplate shell;

    /** The files must have been prepared, and the library must be the one that {@link #library} gives. */
    public Composition(TemplateFiles files, DocxOptions options, Library library, Contract contract) {
        compiler = new Compiler(files, options, new ReportFolder(files, this::chapter).addTo(library));
        components = new Components(compiler, contract);
        numbering = AppendixNumbering.of(contract.config().settings().get("appendix_numbering"));
        boolean specified =
                files.isText() && files.name().toLowerCase(Locale.ROOT).endsWith(".json");
        prose = files.isText() && !specified ? compiler.prose(files.original(), files.name()) : null;
        if (specified) {
            Specification specification =
                    new Specification(files.original(), files.name(), options.delimiters(), compiler.library());
            wordFile = specification.docx();
            shell = new Compiler(
                            files,
                            new DocxOptions(Delimiters.DEFAULT, options.stripMetadata()),
                            specification.addTo(compiler.library()))
                    .word(wordFile, files.name());
            programs.addAll(specification.programs());
        } else if (prose == null) {
            wordFile = files.document();
            shell = compiler.word(wordFile, files.name());
        } else {
            wordFile = ProseTemplate.isHtml(files.name())
                    ? null
                    : Objects.requireNonNullElseGet(files.read(REFERENCE), BlankDocument::plain);
            shell = wordFile == null ? null : compiler.word(wordFile, REFERENCE);
            programs.add(prose.program());
        }
        if (shell != null) {
            programs.addAll(shell.programs()
                    .subList(prose == null ? 0 : 1, shell.programs().size()));
        }
        linking = new Linking(components, contract);
        linking.follow(programs, shell, name -> false);
    }

    /** All that a template with these files can call. */
    public static Library library(TemplateFiles files) {
        Library rich = Prose.addTo(DocxFunctions.addTo(Formatting.addTo(Library.standard())));
        Library builtIn = ContractFunctions.addTo(Assembly.addTo(rich), files);
        return Extensions.addTo(builtIn, files);
    }

    /** What a form needs to ask a person for one record. The files must have been prepared. */
    public static Interview interview(TemplateFiles files, Delimiters delimiters) {
        Library library = library(files);
        Composition composition =
                new Composition(files, new DocxOptions(delimiters, false), library, Contract.load(files, library));
        // What a component declares is asked under its alias, though a record may also give it at the top.
        List<Use> hostUses = composition.uses().stream()
                .filter(use -> !composition.linking.isDeclared(use))
                .toList();
        return new Interview(
                composition.contract().forTags(hostUses), files, render -> composition.render(render, null));
    }

    /**
     * Renders one record.
     *
     * @param foreseen null at first, and then what the first pass gave
     */
    public Composed render(Render render, @Nullable List<Appendix> foreseen) {
        Assembly assembly = render.attachment(Assembly.class, () -> new Assembly(this, shell, foreseen));
        if (prose == null) {
            return assembly.finish(Objects.requireNonNull(shell).render(render));
        }
        Prose body = prose.render(render, Map.of());
        try {
            return assembly.finish(enclose(body, render));
        } catch (ProblemException problem) {
            throw problem.at(new Place(compiler.files().name(), "", ""));
        }
    }

    /** Makes a whole document of Markdown or HTML. */
    byte[] enclose(Prose body, Render render) {
        return shell == null ? body.toPage(compiler.assets()) : shell.renderAround(body, render);
    }

    private ProseTemplate chapter(String path) {
        return chapters.computeIfAbsent(
                path,
                key -> compiler.prose(Objects.requireNonNull(compiler.files().read(path)), path));
    }

    /** Null for an HTML template. */
    public byte @Nullable [] wordFile() {
        return wordFile;
    }

    /** The contract, with the fields of the components. */
    public Contract contract() {
        return linking.contract();
    }

    /** Every field that the template and its components read. */
    public List<Use> uses() {
        return Stream.concat(programs.stream().flatMap(program -> program.uses().stream()), linking.uses().stream())
                .toList();
    }

    /** What is wrong with the files that tags name outright: on every record's way, or only on some. */
    public List<Problem> fileProblems(boolean always) {
        return shell == null
                ? List.of()
                : programs.stream()
                        .flatMap(program -> program.calls().stream())
                        .filter(call -> call.always() == always)
                        .flatMap(call -> shell.check(call).stream())
                        .distinct()
                        .toList();
    }

    public List<Problem> warnings() {
        return Stream.concat(shell == null ? Stream.empty() : shell.warnings().stream(), linking.warnings().stream())
                .toList();
    }

    /** Whether one document may take several records. */
    public boolean fillsSheets() {
        return shell != null && shell.fillsSheets();
    }

    /** Roughly the bytes of memory that it holds. */
    public long weight() {
        return (shell == null ? 0 : shell.weight()) + compiler.files().original().length + components.weight();
    }

    @Nullable
    DocxTemplate shell() {
        return shell;
    }

    Components components() {
        return components;
    }

    AppendixNumbering numbering() {
        return numbering;
    }

    String labelOf(ComponentFile component) {
        String title = component.contract.config().title();
        return title.isEmpty() ? component.id : title;
    }
}
