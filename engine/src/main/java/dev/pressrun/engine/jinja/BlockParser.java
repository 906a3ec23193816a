package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Tokens;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a flat list of pieces into nested blocks, and says which tag is left open or closes nothing. */
final class BlockParser {
    private static final String END_OF_REGION = "TableEnd";

    private final Iterator<Piece> pieces;
    private final Compilation compilation;
    private final StatementParser statements;
    private final Deque<Statement> open = new ArrayDeque<>();

    /** A block, and the tag that ended it. */
    record Body(Block block, Statement end) {}

    BlockParser(List<Piece> pieces, Compilation compilation) {
        this.pieces = pieces.iterator();
        this.compilation = compilation;
        this.statements = new StatementParser(this, compilation);
    }

    Block all() {
        List<Node> nodes = new ArrayList<>();
        Statement stray = readInto(nodes);
        if (stray != null) {
            throw stray.keyword().equals(END_OF_REGION)
                    ? new ProblemException(
                            Code.TEMPLATE_SYNTAX, name(stray) + " has no TableStart before it", stray.place())
                    : stray.error("belongs to no block that is open here");
        }
        return new Block(nodes);
    }

    /** Reads up to the opener's end tag, or to one of the tags that may divide its block. */
    Body until(Statement opener, String... dividers) {
        if (open.size() >= Limits.BLOCK_DEPTH) {
            throw Limits.exceeded("the nesting of blocks", Limits.BLOCK_DEPTH, "levels")
                    .at(opener.place());
        }
        open.push(opener);
        List<Node> nodes = new ArrayList<>();
        Statement end = readInto(nodes);
        open.pop();
        boolean region = opener.keyword().equals("TableStart");
        String closer = region ? END_OF_REGION : "end" + opener.keyword();
        if (end != null && List.of(dividers).contains(end.keyword())) {
            return new Body(new Block(nodes), end);
        }
        if (end == null
                || !end.keyword().equals(closer)
                || (region && !end.source().equalsIgnoreCase(opener.source()))) {
            String wanted = region ? closer + ":" + opener.source() : "{% " + closer + " %}";
            String instead = end == null
                    ? ""
                    : " before " + name(end) + " (" + end.place().position() + ")";
            throw new ProblemException(
                    Code.TEMPLATE_SYNTAX,
                    name(opener) + " is never closed: it needs " + wanted + instead,
                    opener.place());
        }
        return new Body(new Block(nodes), end);
    }

    /** Whether the innermost block that could be left early is a loop. */
    boolean inLoop() {
        for (Statement block : open) {
            if (List.of("for", "macro", "call").contains(block.keyword())) {
                return block.keyword().equals("for");
            }
        }
        return false;
    }

    private static String name(Statement tag) {
        return tag.keyword().startsWith("Table") ? tag.keyword() + ":" + tag.source() : tag.quoted();
    }

    /** Gives the first tag that ends or divides a block; null at the end of the pieces. */
    private @Nullable Statement readInto(List<Node> nodes) {
        while (pieces.hasNext()) {
            Piece piece = pieces.next();
            if (piece instanceof Piece.RegionEnd end) {
                return new Statement(END_OF_REGION, new Tokens(""), end.name(), Slot.PLAIN, end.place());
            } else if (piece instanceof Piece.Statement tag) {
                String quoted = "{% " + tag.source().strip() + " %}";
                Statement statement = Compilation.located(quoted, tag.place(), () -> Statement.of(tag));
                String keyword = statement.keyword();
                if (keyword.equals("else") || keyword.equals("elif") || StatementParser.isEndTag(keyword)) {
                    return statement;
                }
                nodes.add(Compilation.located(quoted, tag.place(), () -> statements.parse(statement)));
            } else {
                nodes.add(node(piece));
            }
        }
        return null;
    }

    private Node node(Piece piece) {
        if (piece instanceof Piece.Text text) {
            return new Writing.Text(text.text(), text.slot());
        } else if (piece instanceof Piece.Markup markup) {
            return new Writing.Markup(markup.mark());
        } else if (piece instanceof Piece.Print print) {
            Term value = compilation.parse(
                    print.source(), false, "{{ " + print.source().strip() + " }}", print.place());
            return new Writing.Print(value, print.slot(), print.place());
        } else if (piece instanceof Piece.Computed computed) {
            Node print =
                    new Writing.Print(HostExpression.term(computed.expression()), computed.slot(), computed.place());
            return new HostExpression(print, computed.reads(), computed.place());
        } else if (piece instanceof Piece.Choice choice) {
            Node branch = new Branch(
                    HostExpression.term(choice.condition()),
                    new BlockParser(choice.then(), compilation).all(),
                    new BlockParser(choice.otherwise(), compilation).all(),
                    choice.place());
            return new HostExpression(branch, choice.reads(), choice.place());
        }
        Piece.RegionStart start = (Piece.RegionStart) piece;
        Statement opener = new Statement("TableStart", new Tokens(""), start.name(), Slot.PLAIN, start.place());
        return new Region(start.name(), until(opener).block(), start.place());
    }
}
