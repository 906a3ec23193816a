package dev.pressrun.engine.docx;

import dev.pressrun.engine.docx.Directive.Reach;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Moves directives out of their runs, to stand for or around the paragraph, cell or row that they act on. */
final class Hoisting {
    private final Consumer<Problem> warnings;

    Hoisting(Consumer<Problem> warnings) {
        this.warnings = warnings;
    }

    void hoist(Element story, List<Nesting.Block> blocks) {
        List<Nesting.Block> outerFirst = new ArrayList<>(blocks);
        Collections.reverse(outerFirst);
        outerFirst.forEach(Hoisting::surroundIfMeant);
        for (Reach reach : List.of(Reach.ROW, Reach.CELL, Reach.PARAGRAPH)) {
            for (Directive directive : story.descendants(Directive.class)) {
                if (directive.reach == reach && directive.parent() != null && directive.isInline()) {
                    takeOver(directive);
                }
            }
        }
        story.descendants("w:tr").stream().filter(Hoisting::holdsOnlyBlockTags).forEach(Hoisting::dissolve);
        story.descendants("w:p").stream().filter(Hoisting::holdsOnlyBlockTags).forEach(Hoisting::dissolvePlain);
        for (Nesting.Block block : blocks) {
            Element paragraph = block.opener().ancestor("w:p");
            if (paragraph != null && block.opener().isInline() && isDefinition(block.opener().action)) {
                Paragraphs.markOptional(paragraph);
            }
        }
    }

    private static boolean isDefinition(Action action) {
        return action.keyword().equals("macro") || action.keyword().equals("set");
    }

    /** A block whose tags share their row or paragraph with content repeats it, rather than replacing it. */
    private static void surroundIfMeant(Nesting.Block block) {
        Directive opener = block.opener();
        Directive closer = block.closer();
        boolean acrossCells = opener.ancestor("w:tc") != closer.ancestor("w:tc");
        if (opener.action instanceof Action.RegionStart) {
            boolean acrossParagraphs = opener.ancestor("w:p") != closer.ancestor("w:p");
            if (acrossCells || acrossParagraphs || enclosesAll(block, "w:p")) {
                surround(block, acrossCells ? "w:tr" : "w:p");
            }
        } else if (opener.reach != Reach.INLINE) {
            if (closer.reach == opener.reach && enclosesAll(block, opener.reach.element)) {
                surround(block, opener.reach.element);
            }
        } else if (acrossCells && closer.reach == Reach.INLINE && enclosesAll(block, "w:tr")) {
            surround(block, "w:tr");
        }
    }

    /** Whether the tags are the first and the last thing in one unit, with no other branch between them. */
    private static boolean enclosesAll(Nesting.Block block, String name) {
        Element unit = block.opener().ancestor(name);
        if (unit == null || unit != block.closer().ancestor(name)) {
            return false;
        }
        List<Element> runs = Runs.in(unit);
        runs.removeIf(Runs::isBlank);
        return !runs.isEmpty()
                && Runs.directive(runs.get(0)) == block.opener()
                && Runs.directive(runs.get(runs.size() - 1)) == block.closer();
    }

    private static void surround(Nesting.Block block, String name) {
        Element first = unitOf(block.opener(), name);
        Element last = unitOf(block.closer(), name);
        first.putBefore(block.opener().detach());
        last.putAfter(block.closer().detach());
        for (Element unit : List.of(first, last)) {
            if (unit.parent() != null && first != last && Runs.in(unit).stream().allMatch(Runs::isBlank)) {
                dissolve(unit);
            }
        }
    }

    private static Element unitOf(Directive directive, String name) {
        Element unit = directive.ancestor(name);
        if (unit == null || unit.ancestor("w:txbxContent") != directive.ancestor("w:txbxContent")) {
            throw directive.refusal("acts on a part of a table, but stands in none");
        }
        return unit;
    }

    /** As in docxtpl, a prefixed tag takes its unit away with all else that stands in it. */
    private void takeOver(Directive directive) {
        Element unit = unitOf(directive, directive.reach.element);
        List<Element> lost = Runs.in(unit);
        lost.removeIf(run -> Runs.directive(run) != null || Runs.holds(run, "w:fldChar"));
        if (!(directive.action instanceof Action.Comment)
                && lost.stream()
                        .anyMatch(run -> !Runs.text(run).isBlank()
                                || !run.descendants("w:drawing").isEmpty())) {
            String message = "the text beside " + directive.quote + " is never printed; give the tag a "
                    + directive.reach.name().toLowerCase(Locale.ROOT) + " of its own";
            warnings.accept(new Problem(Code.TEMPLATE_SYNTAX, message, directive.place));
        }
        if (directive.action.prints()) {
            lost.forEach(Node::remove);
            Paragraphs.markOptional(unit);
        } else {
            dissolve(unit);
        }
    }

    private static boolean holdsOnlyBlockTags(Element unit) {
        List<Directive> tags = unit.descendants(Directive.class);
        if (tags.isEmpty()
                || unit.parent() == null
                || !unit.descendants("m:oMath").isEmpty()) {
            return false;
        }
        // Beside a lone tag a tab is indentation; between the tags of a whole block it is what the block prints.
        boolean tabsIndent = tags.size() == 1;
        return tags.stream().allMatch(tag -> tag.isInline() && steersOnly(tag.action))
                && unit.descendants("w:tbl").isEmpty()
                && Runs.in(unit).stream()
                        .allMatch(run -> Runs.directive(run) != null
                                || Runs.isBlank(run)
                                || (tabsIndent && Runs.holds(run, "w:tab")));
    }

    private static boolean steersOnly(Action action) {
        return action instanceof Action.Statement || action instanceof Action.Comment;
    }

    private static void dissolvePlain(Element paragraph) {
        if (isTable(paragraph.previous()) || isTable(paragraph.next())) {
            Directive first = paragraph.descendants(Directive.class).get(0);
            paragraph.putBefore(first.derive(new Action.Gap()));
            paragraph.putAfter(first.derive(new Action.Gap()));
        }
        dissolve(paragraph);
    }

    private static boolean isTable(@Nullable Node node) {
        return node instanceof Element element && element.is("w:tbl");
    }

    /** Leaves only the unit's block tags, and what the rest of the document relies on. */
    private static void dissolve(Element unit) {
        List<Node> kept = new ArrayList<>();
        List<Directive> tags = new ArrayList<>();
        for (Node node : unit.descendants(Node.class)) {
            if (node instanceof Directive tag && tag.action.prints()) {
                tag.remove();
            } else if (node instanceof Directive tag) {
                tags.add(tag.detach());
                kept.add(tag);
            } else if (node instanceof Element element && Paragraphs.isRangeMark(element)) {
                kept.add(element);
            }
        }
        if (unit.is("w:p")) {
            keepRemainder(unit, tags, kept);
        }
        unit.replaceWith(kept);
    }

    /** A section break, or the end of a table of contents, must outlive the block: it goes outside. */
    private static void keepRemainder(Element paragraph, List<Directive> tags, List<Node> kept) {
        Element remainder = Paragraphs.emptyLike(paragraph);
        if (!FieldMarks.balanced(paragraph)) {
            Runs.in(paragraph).stream().filter(FieldMarks::isPartOfField).forEach(remainder::add);
        } else if (Paragraphs.section(paragraph) == null) {
            return;
        }
        boolean opens = tags.stream().anyMatch(tag -> Nesting.opens(tag.action));
        boolean closes = tags.stream().anyMatch(tag -> tag.action.keyword().startsWith("end"));
        if (tags.stream().anyMatch(tag -> Nesting.continues(tag.action))) {
            kept.add(0, remainder.copy());
            kept.add(remainder);
        } else if (opens && closes) {
            Directive lastCloser = tags.stream()
                    .filter(tag -> tag.action.keyword().startsWith("end"))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            kept.add(kept.indexOf(lastCloser) + 1, remainder);
        } else {
            kept.add(opens ? 0 : kept.size(), remainder);
        }
    }
}
