package dev.pressrun.engine.prose;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Piece;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Tag;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.prose.Weave.Sign;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A compiled Markdown or HTML template. Immutable. */
public final class ProseTemplate {
    private static final int EXCERPT_LENGTH = 160;
    private static final Pattern KEEPS_OUTPUT = Pattern.compile("\\s*(macro|call|filter|set)\\b.*", Pattern.DOTALL);

    private final Program program;
    private final boolean html;

    private ProseTemplate(Program program, boolean html) {
        this.program = program;
        this.html = html;
    }

    /** A file is HTML by its name, and Markdown otherwise. */
    public static ProseTemplate compile(byte[] content, String file, Delimiters delimiters, Library library) {
        return new ProseTemplate(
                Program.compile(cut(TextFiles.decode(content), file, delimiters), library), isHtml(file));
    }

    public static boolean isHtml(String file) {
        return file.toLowerCase(Locale.ROOT).matches("(?s).*\\.html?");
    }

    public Program program() {
        return program;
    }

    /** The variables win over the record's fields. */
    public Prose render(Render render, Map<String, ?> variables) {
        Weave weave = new Weave();
        program.render(render, variables, weave);
        return new Prose(weave, html ? weave.source() : Markdown.toHtml(weave.source()));
    }

    private static List<Piece> cut(String text, String file, Delimiters delimiters) {
        List<Piece> pieces = new ArrayList<>();
        int at = 0;
        int line = 1;
        int counted = 0;
        for (Tag tag : TagScanner.scan(text, delimiters)) {
            line += (int) text.substring(counted, tag.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            counted = tag.start();
            int lineStart = text.lastIndexOf('\n', tag.start()) + 1;
            int lineEnd = text.indexOf('\n', tag.end()) < 0 ? text.length() : text.indexOf('\n', tag.end()) + 1;
            // A block tag on a line of its own takes the line with it, or it would end a list or a table.
            boolean alone = tag.kind() != Tag.Kind.VALUE
                    && text.substring(lineStart, tag.start()).isBlank()
                    && text.substring(tag.end(), lineEnd).isBlank();
            String before = text.substring(at, Math.max(at, alone ? lineStart : tag.start()));
            pieces.add(new Piece.Text(tag.trimBefore() ? before.stripTrailing() : before, Sign.TEXT));
            int from = Math.max(lineStart, tag.start() - EXCERPT_LENGTH / 2);
            add(
                    tag,
                    new Place(
                            file,
                            "line " + line,
                            text.substring(from, Math.min(lineEnd, from + EXCERPT_LENGTH))
                                    .strip()),
                    pieces);
            at = alone ? lineEnd : tag.end();
            while (tag.trimAfter() && at < text.length() && Character.isWhitespace(text.charAt(at))) {
                at++;
            }
        }
        pieces.add(new Piece.Text(text.substring(at), Sign.TEXT));
        return pieces;
    }

    private static void add(Tag tag, Place place, List<Piece> pieces) {
        switch (tag.kind()) {
            case VALUE -> {
                pieces.add(new Piece.Markup(Sign.VALUE));
                pieces.add(new Piece.Print(tag.source(), Sign.VALUE, place));
            }
            case STATEMENT -> {
                pieces.add(new Piece.Statement(tag.source(), Sign.VALUE, place));
                if (KEEPS_OUTPUT.matcher(tag.source()).matches()) {
                    pieces.add(new Piece.Markup(Sign.TEXT));
                }
            }
            case UNCLOSED -> throw new ProblemException(Code.TEMPLATE_SYNTAX, "a tag is not closed", place);
            case COMMENT -> {}
        }
    }
}
