package dev.pressrun.engine.docx;

import dev.pressrun.engine.docx.Frame.Block;
import dev.pressrun.engine.jinja.Piece;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Cuts a prepared story into pieces: what cannot vary becomes bytes, and the rest starts, ends, texts and tags. */
final class Flattener {
    private static final Set<String> TRACKED =
            Set.of("w:footnoteReference", "w:endnoteReference", "w:commentReference");

    /** Adds the pieces of the note that a reference points to, if there is one. */
    interface NoteSource {
        void flatten(Element run, Element reference, Container parent);
    }

    private final PieceList pieces;
    private final MarkupCompiler markup;
    private final Containers containers;
    private final RangeSteps ranges;
    private final NoteSource notes;
    private final Map<String, RunFormat> formats = new HashMap<>();

    Flattener(Element story, PieceList pieces, MarkupCompiler markup, NoteSource notes) {
        this.pieces = pieces;
        this.markup = markup;
        this.containers = new Containers(markup);
        this.ranges = new RangeSteps(story);
        this.notes = notes;
    }

    /** Adds the content of an element, less the properties that the container's start already holds. */
    void content(Element element, Container container) {
        List<Element> constant = new ArrayList<>();
        for (Node child : element.children()) {
            if (child instanceof Element inner && Containers.isProperty(inner)) {
                continue;
            }
            if (child instanceof Element inner && isConstant(inner, container)) {
                constant.add(inner);
                continue;
            }
            copy(constant, container);
            if (child instanceof Directive directive) {
                hoisted(directive, container);
            } else if (child instanceof Element inner) {
                variable(inner, container);
            }
        }
        copy(constant, container);
    }

    private boolean isConstant(Element element, Container parent) {
        if (Paragraphs.isRangeMark(element) || isInElasticTable(parent)) {
            return false;
        }
        if (element.is("w:r")) {
            return !Runs.holds(element, "w:t") && !FieldMarks.isPartOfField(element) && !varies(element);
        }
        boolean textIsWanted =
                pieces.isCapturing() && !element.descendants("w:t").isEmpty();
        return !textIsWanted && !varies(element) && FieldMarks.balanced(element);
    }

    private static boolean isInElasticTable(Container parent) {
        Container at = parent;
        while (at != null && at.holds.compareTo(Level.BLOCKS) < 0 && !(at instanceof Container.Table)) {
            at = at.parent;
        }
        return at instanceof Container.Table table && table.elasticGrid != null;
    }

    private static boolean varies(Element element) {
        if (element.attribute(Paragraphs.OPTIONAL) != null || element.attribute(Tables.ELASTIC) != null) {
            return true;
        }
        for (Node child : element.children()) {
            if (child instanceof Directive
                    || (child instanceof Element inner
                            && (Paragraphs.isRangeMark(inner) || TRACKED.contains(inner.name()) || varies(inner)))) {
                return true;
            }
        }
        return false;
    }

    private void copy(List<Element> constant, Container parent) {
        if (constant.isEmpty()) {
            return;
        }
        List<Block> blocks = new ArrayList<>();
        if (parent.holds == Level.BLOCKS) {
            constant.forEach(element -> collectBlocks(element, blocks));
        }
        Block first = blocks.isEmpty() ? Block.NONE : blocks.get(0);
        Block last = blocks.isEmpty() ? Block.NONE : blocks.get(blocks.size() - 1);
        pieces.step(new Step.Copy(parent, parent.holds, markup.whole(constant), first, last));
        constant.clear();
    }

    private static void collectBlocks(Element element, List<Block> blocks) {
        if (element.is("w:p") || element.is("w:tbl")) {
            blocks.add(element.is("w:p") ? Block.PARAGRAPH : Block.TABLE);
        } else {
            element.elements().forEach(child -> collectBlocks(child, blocks));
        }
    }

    private void variable(Element element, Container parent) {
        if (Paragraphs.isRangeMark(element)) {
            ranges.rangeMark(element).ifPresent(pieces::step);
        } else if (element.is("w:r")) {
            run(element, parent);
        } else {
            enclose(element, containers.of(element, parent));
        }
    }

    private void enclose(Element element, Container container) {
        pieces.step(new Step.Open(container));
        content(element, container);
        pieces.step(new Step.Close(container));
    }

    private void run(Element run, Container holder) {
        Container parent = holder.holds == Level.RUNS ? holder : containers.paragraph(new Element("w:p"), holder);
        Node content = Runs.content(run);
        if (content instanceof Directive directive) {
            pieces.add(directive, new RunSlot(parent, format(run)));
        } else if (Runs.holds(run, "w:t")) {
            pieces.accept(new Piece.Text(Runs.text(run), new RunSlot(parent, format(run))));
        } else if (FieldMarks.isPartOfField(run)) {
            ranges.fieldMark(run, parent, markup.whole(List.of(run))).ifPresent(pieces::step);
        } else if (Runs.holds(run, "w:commentReference")) {
            pieces.step(RangeSteps.once(
                    new Step.Copy(parent, Level.RUNS, markup.whole(List.of(run)), Block.NONE, Block.NONE)));
        } else if (content instanceof Element reference && TRACKED.contains(reference.name())) {
            notes.flatten(run, reference, parent);
        } else {
            textBoxes(run, parent);
        }
    }

    private void textBoxes(Element run, Container parent) {
        List<Element> boxes = run.descendants("w:txbxContent");
        boxes.removeIf(box -> box.ancestor("w:r") != run);
        List<Markup> around = markup.around(run, boxes);
        if (boxes.isEmpty()) {
            pieces.step(new Step.Copy(parent, Level.RUNS, around.get(0), Block.NONE, Block.NONE));
        }
        for (int i = 0; i < boxes.size(); i++) {
            enclose(boxes.get(i), new Container.Box(parent, i == 0 ? around.get(0) : Markup.EMPTY, around.get(i + 1)));
        }
    }

    /** Should a tag that stands for a paragraph print something, as {@code call} does, it gets that paragraph back. */
    private void hoisted(Directive directive, Container parent) {
        Element former =
                Paragraphs.emptyLike(Objects.requireNonNullElse(directive.formerParagraph, new Element("w:p")));
        Container holder = parent.holds == Level.RUNS ? parent : containers.paragraph(former, parent);
        pieces.add(
                directive,
                new RunSlot(holder, directive.formerRun == null ? RunFormat.PLAIN : format(directive.formerRun)));
    }

    private RunFormat format(Element run) {
        return formats.computeIfAbsent(Runs.formatting(run), key -> RunFormat.of(run.child("w:rPr")));
    }
}
