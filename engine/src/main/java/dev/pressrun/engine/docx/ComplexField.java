package dev.pressrun.engine.docx;

import dev.pressrun.engine.fields.FieldCode;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One field of a tidied story, with the fields nested in it (ECMA-376 part 1, 17.16.18). */
final class ComplexField {
    private static final int MAX_DEPTH = 100;

    final Element begin;
    final List<Part> instruction = new ArrayList<>();
    final List<Part> result = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Element separator;
    private @Nullable Element end;
    private @Nullable Element last;
    private @Nullable FieldCode code;

    /** A run, or a nested field by its first run; the offset is its place in the instruction's text. */
    record Part(Element run, @Nullable ComplexField field, int offset) {}

    private ComplexField(Element begin) {
        this.begin = begin;
        this.last = begin;
    }

    /** The outermost fields of a story or a text box. One that never ends is left out. */
    static List<ComplexField> in(Element flow) {
        List<ComplexField> outermost = new ArrayList<>();
        Deque<ComplexField> open = new ArrayDeque<>();
        for (Element run : Runs.in(flow)) {
            String type = FieldMarks.type(run);
            if (type.equals("begin")) {
                if (open.size() == MAX_DEPTH) {
                    throw new ProblemException(
                            Code.LIMIT_EXCEEDED, "fields nest deeper than the limit of " + MAX_DEPTH);
                }
                open.push(new ComplexField(run));
            } else if (!open.isEmpty() && type.equals("end")) {
                ComplexField done = open.pop();
                done.end = run;
                if (open.isEmpty()) {
                    outermost.add(done);
                } else {
                    open.element().add(done.begin, done);
                }
            } else if (!open.isEmpty() && type.equals("separate")) {
                open.element().separator = run;
            } else if (!open.isEmpty()) {
                open.element().add(run, null);
            }
        }
        for (ComplexField endless : open) {
            Stream.concat(endless.instruction.stream(), endless.result.stream())
                    .map(Part::field)
                    .filter(Objects::nonNull)
                    .forEach(outermost::add);
        }
        return outermost;
    }

    private void add(Element run, @Nullable ComplexField nested) {
        if (separator != null) {
            result.add(new Part(run, nested, 0));
            return;
        }
        if (last != null && last.ancestor("w:p") != run.ancestor("w:p")) {
            text.append('\n');
        }
        last = nested == null ? run : nested.end();
        instruction.add(new Part(run, nested, text.length()));
        String own = textOf(run);
        if (nested != null) {
            text.append(FieldCode.NESTED);
        } else if (own != null) {
            text.append(own.replace(FieldCode.NESTED, FieldCode.OBJECT));
        } else {
            text.append(Runs.holds(run, "w:tab") ? '\t' : Runs.isLineBreak(run) ? '\n' : FieldCode.OBJECT);
        }
    }

    /** Null for a run that holds something else. Writers differ on whether text in a field is w:t or w:instrText. */
    static @Nullable String textOf(Element run) {
        return Runs.content(run) instanceof Element content && (content.is("w:instrText") || content.is("w:t"))
                ? content.text()
                : null;
    }

    Element end() {
        return Objects.requireNonNull(end);
    }

    Element afterInstruction() {
        return separator != null ? separator : end();
    }

    /** The default language is the document's. */
    FieldCode code(@Nullable Locale defaultLanguage) {
        if (code == null) {
            List<FieldCode> nested = instruction.stream()
                    .map(Part::field)
                    .filter(Objects::nonNull)
                    .map(field -> field.code(defaultLanguage))
                    .toList();
            Locale language =
                    MergeSettings.language(firstText(instruction).orElse(begin).child("w:rPr"));
            code = new FieldCode(text.toString(), nested, language != null ? language : defaultLanguage);
        }
        return code;
    }

    /** The run whose formatting the value takes: the old result's under MERGEFORMAT, and else the code's. */
    Element model(FieldCode meant) {
        Element ofCode = firstText(instruction).orElse(begin);
        Element ofResult = firstText(result).orElse(ofCode);
        if (meant.hasFormat("CHARFORMAT")) {
            return ofCode;
        }
        return meant.hasFormat("MERGEFORMAT") || ofCode.child("w:rPr") == null ? ofResult : ofCode;
    }

    private static Optional<Element> firstText(List<Part> parts) {
        return parts.stream()
                .map(Part::run)
                .filter(run -> !Objects.requireNonNullElse(textOf(run), "").isBlank())
                .findFirst();
    }

    /** Rewrites a w:fldSimple as the complex field that it stands for. */
    static void expand(Element simple) {
        Element model = Runs.in(simple).stream().findFirst().orElse(new Element("w:r"));
        List<Node> nodes = new ArrayList<>(List.of(
                mark(model, "begin"),
                Runs.like(model, instructionText(simple.attribute("w:instr", ""))),
                mark(model, "separate")));
        simple.elements().stream().filter(child -> !child.is("w:fldData")).forEach(nodes::add);
        nodes.add(mark(model, "end"));
        simple.replaceWith(nodes);
    }

    static Element instructionText(String text) {
        return new Element("w:instrText").set("xml:space", "preserve").setText(text);
    }

    private static Element mark(Element model, String type) {
        return Runs.like(model, new Element("w:fldChar").set("w:fldCharType", type));
    }
}
