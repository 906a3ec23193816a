package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prepares tables whose cells are repeated, removed, merged or widened. */
final class Tables {
    /** Marks a table whose grid may have to be worked out anew for each document. */
    static final String ELASTIC = "pr:elastic";
    /** The grid column at which a cell begins in the template. */
    static final String COLUMN = "pr:column";

    static final Pattern MERGE_DOWN = Pattern.compile("\\{%\\s*vm\\s*%}");

    private Tables() {}

    static boolean mergesDown(Directive directive) {
        return directive.action instanceof Action.CellSetting setting && setting.slot() == CellSlot.MERGE_STARTS;
    }

    static void numberColumns(Element story) {
        for (Element row : story.descendants("w:tr")) {
            int column = number(row.child("w:trPr", "w:gridBefore"), 0);
            for (Element cell : row.descendants("w:tc")) {
                if (cell.ancestor("w:tr") == row) {
                    cell.set(COLUMN, Integer.toString(column));
                    column += span(cell);
                }
            }
        }
    }

    static int span(Element cell) {
        return Math.max(1, number(cell.child("w:tcPr", "w:gridSpan"), 1));
    }

    static int number(@Nullable Element holder, int fallback) {
        return holder == null ? fallback : number(holder.attribute("w:val", ""), fallback);
    }

    static int number(String text, int fallback) {
        return text.matches("\\d{1,7}(\\.\\d*)?") ? (int) Double.parseDouble(text) : fallback;
    }

    /** {@code hm} keeps only the first of a loop's cells; {@code vm} keeps only the first one's content. */
    static void expandMerges(Element story) {
        for (Directive directive : story.descendants(Directive.class)) {
            if (directive.action instanceof Action.CellSetting setting) {
                Element cell = directive.ancestor("w:tc");
                if (cell == null || cell.ancestor("w:txbxContent") != directive.ancestor("w:txbxContent")) {
                    throw directive.refusal("acts on a cell, but stands in none");
                }
                Directive ifFirst = directive.derive(new Action.Statement("if loop.first"));
                Directive endIf = directive.derive(new Action.Statement("endif"));
                if (setting.slot() == CellSlot.SPAN_TIMES) {
                    cell.putBefore(ifFirst);
                    cell.putAfter(endIf);
                } else if (setting.slot() == CellSlot.MERGE_STARTS) {
                    cell.insert(cell.child("w:tcPr") == null ? 0 : 1, directive.detach());
                    directive.putAfter(ifFirst);
                    endFirstOnly(cell, endIf);
                }
            }
        }
    }

    /** As in docxtpl, what follows the tag's run stays in the covered cells, where no one sees it. */
    private static void endFirstOnly(Element cell, Directive endIf) {
        int depth = 0;
        for (Directive directive : cell.descendants(Directive.class)) {
            depth += Nesting.opens(directive.action)
                    ? 1
                    : directive.action.keyword().startsWith("end") ? -1 : 0;
            if (depth == 1 && directive.action instanceof Action.MergeEnd && directive.ancestor("w:tc") == cell) {
                directive.replaceWith(List.of(endIf));
                return;
            }
        }
        cell.add(endIf);
    }

    static void markElastic(Element story, List<Nesting.Block> blocks) {
        for (Nesting.Block block : blocks) {
            if (partOfTable(block.opener()) != partOfTable(block.closer())) {
                markElastic(block.opener());
                markElastic(block.closer());
            }
            if (Nesting.capturing(block.opener().action) > 0 && holdsRowsOrCells(block)) {
                // What a macro or a block has kept may be printed in any table.
                story.descendants("w:tbl").forEach(table -> table.set(ELASTIC, ""));
            }
        }
        for (Directive directive : story.descendants(Directive.class)) {
            Element holder = partOfTable(directive);
            if ((holder != null && holder.is("w:tr"))
                    || (directive.action instanceof Action.CellSetting setting && setting.slot() == CellSlot.SPAN)) {
                markElastic(directive);
            }
        }
    }

    private static boolean holdsRowsOrCells(Nesting.Block block) {
        Element holder = partOfTable(block.opener());
        return holder != partOfTable(block.closer()) || (holder != null && !holder.is("w:tc"));
    }

    private static void markElastic(Directive directive) {
        Element table = directive.ancestor("w:tbl");
        if (table != null) {
            table.set(ELASTIC, "");
        }
    }

    private static @Nullable Element partOfTable(Node node) {
        Element at = node.parent();
        while (at != null && !at.is("w:tc") && !at.is("w:tr") && !at.is("w:tbl")) {
            at = at.parent();
        }
        return at;
    }
}
