package dev.pressrun.engine.compose;

import dev.pressrun.engine.contract.Component;
import dev.pressrun.engine.docx.DocxTemplate;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.prose.ProseTemplate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A component's file, compiled when first needed. Safe for use by many threads. */
final class ComponentFile {
    final String id;
    final Component contract;
    private final String path;
    private final byte[] content;
    private final Compiler compiler;
    private final @Nullable ProseTemplate prose;
    /** A Word component takes its styles from its host, so it is compiled once for each. */
    private final Map<DocxTemplate, Program> inserted = new ConcurrentHashMap<>();

    private @Nullable DocxTemplate alone;

    ComponentFile(String id, String path, byte[] content, Component contract, Compiler compiler) {
        this.id = id;
        this.path = path;
        this.content = content;
        this.contract = contract;
        this.compiler = compiler;
        this.prose = path.endsWith(".docx") ? null : compiler.prose(content, path);
    }

    boolean isWord() {
        return prose == null;
    }

    /** The program that {@code insert()} runs; the host is null in an HTML template. */
    Program within(@Nullable DocxTemplate host) {
        return prose != null
                ? prose.program()
                : inserted.computeIfAbsent(requireWord(host), word -> compiler.component(word, content, path));
    }

    /** What it prints in that host. */
    Object print(@Nullable DocxTemplate host, Render render, Map<String, ?> variables) {
        return prose != null ? prose.render(render, variables) : within(host).capture(render, variables);
    }

    /** A Word component as a document of its own, with its own pages, headers and footers. */
    synchronized DocxTemplate alone(@Nullable DocxTemplate host) {
        requireWord(host);
        if (alone == null) {
            alone = compiler.word(content, path);
        }
        return alone;
    }

    private DocxTemplate requireWord(@Nullable DocxTemplate host) {
        if (host == null) {
            throw new ProblemException(
                    Code.FILE_UNUSABLE, path + " is a Word file, which an HTML template cannot take in");
        }
        return host;
    }

    long weight() {
        return 8L * content.length;
    }
}
