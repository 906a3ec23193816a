package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Pairs the directives that open and close blocks. A block may cross paragraphs, cells and rows, because the writer
 * mends those; it may not cross the edge of a table or a text box, so these always open and close in pairs.
 */
final class Nesting {
    private static final Set<String> OPENERS =
            Set.of("if", "for", "with", "macro", "call", "filter", "block", "autoescape", "IF", "Table");
    private static final Set<String> CAPTURING = Set.of("macro", "call", "filter", "set");
    private static final Set<String> MIDDLES = Set.of("else", "elif", "ELSE");
    private static final Pattern BLOCK_SET = Pattern.compile("set[^=|]*(\\|.*)?", Pattern.DOTALL);

    record Block(Directive opener, Directive closer) {}

    private Nesting() {}

    static boolean opens(Action action) {
        return OPENERS.contains(action.keyword())
                || (action instanceof Action.Statement statement
                        && action.keyword().equals("set")
                        && BLOCK_SET.matcher(statement.source()).matches());
    }

    static boolean continues(Action action) {
        return MIDDLES.contains(action.keyword());
    }

    /** 1 where a block begins whose output the template may work on as text, -1 where it ends. */
    static int capturing(Action action) {
        String keyword = action.keyword();
        if (keyword.startsWith("end")) {
            return CAPTURING.contains(keyword.substring(3)) ? -1 : 0;
        }
        return CAPTURING.contains(keyword) && opens(action) ? 1 : 0;
    }

    /** The blocks of a story, inner ones before those around them. */
    static List<Block> pair(Element story) {
        List<Block> blocks = new ArrayList<>();
        Deque<Directive> open = new ArrayDeque<>();
        for (Directive directive : story.descendants(Directive.class)) {
            String keyword = directive.action.keyword();
            if (opens(directive.action)) {
                open.push(directive);
            } else if (continues(directive.action)) {
                requireBeside(branchOwner(open, directive), directive);
            } else if (keyword.startsWith("end")) {
                blocks.add(close(open, directive));
            } else if (keyword.equals("break") || keyword.equals("continue")) {
                requireBeside(loop(open, directive), directive);
            } else if (directive.action instanceof Action.CellSetting setting
                    && setting.slot().needsLoop()) {
                loop(open, directive);
            }
        }
        if (!open.isEmpty()) {
            throw open.peek().refusal("is never closed; add " + closerOf(open.peek()));
        }
        return blocks;
    }

    private static Directive branchOwner(Deque<Directive> open, Directive middle) {
        Directive owner = open.peek();
        if (owner == null) {
            throw middle.refusal("belongs to no open block");
        }
        if (owner.action instanceof Action.If != middle.action instanceof Action.Else) {
            throw owner.refusal("is not closed before " + middle.quote + "; add " + closerOf(owner));
        }
        return owner;
    }

    private static Block close(Deque<Directive> open, Directive closer) {
        Directive opener = open.poll();
        if (opener == null) {
            throw closer.refusal("closes nothing");
        }
        if (!closer.action.keyword().equals("end" + opener.action.keyword())) {
            throw opener.refusal("needs " + closerOf(opener) + " before " + described(closer));
        }
        requireBeside(opener, closer);
        return new Block(opener, closer);
    }

    private static String closerOf(Directive opener) {
        return opener.action instanceof Action.RegionStart region
                ? "TableEnd:" + region.name()
                : "end" + opener.action.keyword();
    }

    private static Directive loop(Deque<Directive> open, Directive inside) {
        return open.stream()
                .filter(opener -> opener.action.keyword().equals("for"))
                .findFirst()
                .orElseThrow(() -> inside.refusal("stands in no loop"));
    }

    private static void requireBeside(Directive opener, Directive other) {
        if (opener.ancestor("w:txbxContent") != other.ancestor("w:txbxContent")) {
            throw opener.refusal("and " + described(other) + " must stand in the same text box, or both outside it");
        }
        if (tableDepth(opener) != tableDepth(other)) {
            throw opener.refusal("and " + described(other) + " must both stand inside the table, or both outside it");
        }
    }

    private static String described(Directive directive) {
        return directive.quote + " (" + directive.place.position() + ")";
    }

    private static int tableDepth(Node node) {
        Element table = node.ancestor("w:tbl");
        return table == null ? 0 : 1 + tableDepth(table);
    }
}
