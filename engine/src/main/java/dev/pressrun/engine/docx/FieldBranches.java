package dev.pressrun.engine.docx;

import dev.pressrun.engine.docx.ComplexField.Part;
import dev.pressrun.engine.fields.FieldCode;
import dev.pressrun.engine.fields.FieldCode.Token;
import dev.pressrun.engine.fields.Meaning;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Turns the two texts of an IF field into content, where they stand: with their formatting, pictures, paragraphs and
 * tables. The rest of the field goes.
 */
final class FieldBranches {
    private final ComplexField field;
    private final FieldCode code;
    private final boolean inInstruction;
    private final Deque<Edge> edges = new ArrayDeque<>();

    /** A run to put in the instruction. Twice an offset is just before that character, and one more is just after it. */
    private record Edge(int position, Element run) {}

    FieldBranches(ComplexField field, FieldCode code, boolean inInstruction) {
        this.field = field;
        this.code = code;
        this.inInstruction = inInstruction;
    }

    /** Gives the fields that stand in the two texts. */
    List<ComplexField> cut(Meaning.Choice choice, Function<Action, Element> directive) {
        Element opener = directive.apply(new Action.If(choice.condition(), choice.reads()));
        Element thenEnd = new Element("w:r");
        Element middle = directive.apply(new Action.Else());
        Element closer = directive.apply(new Action.EndIf());
        surround(choice.then(), opener, thenEnd);
        surround(choice.otherwise(), middle, closer);
        IntPredicate inText =
                offset -> choice.then().covers(offset) || choice.otherwise().covers(offset);
        List<ComplexField> nested = new ArrayList<>();
        for (Part part : field.instruction) {
            String text = ComplexField.textOf(part.run());
            if (text != null) {
                split(part, text, inText);
                continue;
            }
            edgesUpTo(2 * part.offset()).forEach(part.run()::putBefore);
            ComplexField inner = part.field();
            List<Element> after = edgesUpTo(2 * part.offset() + 1);
            Collections.reverse(after);
            after.forEach((inner == null ? part.run() : inner.end())::putAfter);
            if (inner != null && inText.test(part.offset())) {
                nested.add(inner);
                reveal(inner);
            }
        }
        edgesUpTo(Integer.MAX_VALUE).forEach(field.afterInstruction()::putBefore);
        Place place = Objects.requireNonNull(Runs.directive(opener)).place;
        Stretch.erase(closer, field.end(), place);
        Stretch.erase(thenEnd, middle, place);
        Stretch.erase(field.begin, opener, place);
        List.of(field.begin, thenEnd, field.end()).forEach(Node::remove);
        return nested;
    }

    private void surround(Token token, Element before, Element after) {
        int quotes = token.quoted() && token.start() < code.text().length() ? 1 : 0;
        edges.add(new Edge(2 * (token.start() - quotes), before));
        edges.add(new Edge(2 * (token.end() - (token.quoted() ? 0 : 1)) + 1, after));
    }

    private List<Element> edgesUpTo(int position) {
        List<Element> due = new ArrayList<>();
        while (!edges.isEmpty() && edges.element().position() <= position) {
            due.add(edges.remove().run());
        }
        return due;
    }

    private void split(Part part, String text, IntPredicate inText) {
        List<Element> runs = new ArrayList<>();
        StringBuilder kept = new StringBuilder();
        for (int position = 2 * part.offset(); position < 2 * (part.offset() + text.length()); position++) {
            int offset = position / 2;
            if (position % 2 == 1 && inText.test(offset) && (inInstruction || !code.isEscape(offset))) {
                kept.append(text.charAt(offset - part.offset()));
            }
            for (Element edge : edgesUpTo(position)) {
                flush(kept, part.run(), runs);
                runs.add(edge);
            }
        }
        flush(kept, part.run(), runs);
        part.run().replaceWith(runs);
    }

    private void flush(StringBuilder text, Element model, List<Element> runs) {
        if (!text.isEmpty()) {
            runs.add(
                    inInstruction
                            ? Runs.like(model, ComplexField.instructionText(text.toString()))
                            : Runs.like(model, text.toString()));
            text.setLength(0);
        }
    }

    /** Inside an instruction Word saves even a nested field's result as instruction text. */
    private void reveal(ComplexField nested) {
        for (Part part : inInstruction ? List.<Part>of() : nested.result) {
            if (Runs.content(part.run()) instanceof Element hidden && hidden.is("w:instrText")) {
                hidden.replaceWith(
                        List.of(new Element("w:t").set("xml:space", "preserve").setText(hidden.text())));
            }
        }
    }
}
