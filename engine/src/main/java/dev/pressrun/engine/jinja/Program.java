package dev.pressrun.engine.jinja;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A compiled template, or one part of one. Immutable, and shared by all threads. */
public final class Program {
    private final Block body;
    private final Library library;
    private final boolean mutates;

    private Program(Block body, Compilation compilation) {
        this.body = body;
        this.library = compilation.expressions().library();
        this.mutates = compilation.expressions().calls().mutates();
    }

    /** Throws a located problem for a syntax error, and for an unknown filter, test or function. */
    public static Program compile(List<Piece> pieces, Library library) {
        Compilation compilation = new Compilation(library);
        Block body = new BlockParser(pieces, compilation).all();
        compilation.checkCalls();
        return new Program(body, compilation);
    }

    public static Program ofText(String source, String fileName, Delimiters delimiters, Library library) {
        return compile(TextPieces.cut(source, fileName, delimiters), library);
    }

    /** A file of macros may call those of a file that is loaded after it. */
    static Program ofMacros(String source, String fileName, Library library) {
        Compilation compilation = new Compilation(library);
        return new Program(
                new BlockParser(TextPieces.cut(source, fileName, Delimiters.DEFAULT), compilation).all(), compilation);
    }

    public void render(Render render, Output output) {
        run(Frame.root(render, library), output);
    }

    /**
     * Renders with variables that win over the record's fields, read through {@code get} and {@code containsKey}. May be
     * called from a function or an output while another program of the same render is running.
     */
    public void render(Render render, Map<String, ?> variables, Output output) {
        run(Frame.root(render, library).child(mutates ? new PrivateMap(variables) : variables), output);
    }

    /** What it writes, as a value: a string, or a {@link Fragment} where that is more than text. */
    public Object capture(Render render, Map<String, ?> variables) {
        Capture capture = new Capture();
        render(render, variables, capture);
        return capture.result();
    }

    /** What it writes, as plain text. */
    public String text(Render render) {
        return Values.text(capture(render, Map.of()));
    }

    void run(Frame frame, Output output) {
        frame.render().guarded(mutates, () -> body.run(frame, output));
    }

    /** Every field that the template reads, in order, once for each place. */
    public List<Use> uses() {
        return Survey.of(library, body::survey);
    }

    /** Every call of a function of the library, in order. */
    public List<CallSite> calls() {
        return Survey.callsOf(library, body::survey);
    }

    boolean mutates() {
        return mutates;
    }

    List<Node> nodes() {
        return body.nodes();
    }

    List<String> macroNames() {
        return body.nodes().stream()
                .flatMap(node -> node instanceof MacroDefinition macro ? Stream.of(macro.name()) : Stream.empty())
                .toList();
    }
}
