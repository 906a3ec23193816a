package dev.pressrun.engine.docx;

import dev.pressrun.engine.docx.ComplexField.Part;
import dev.pressrun.engine.fields.Cursor;
import dev.pressrun.engine.fields.FieldCode;
import dev.pressrun.engine.fields.FieldCompiler;
import dev.pressrun.engine.fields.Meaning;
import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts directives in the place of a template's mail-merge fields. All other fields stay as they are. */
final class MergeFields {
    private static final Pattern MERGING =
            Pattern.compile("(?i)MERGE(?:FIELD|REC|SEQ|BARCODE)|NEXT|SKIPIF|GREETINGLINE|ADDRESSBLOCK|\\bSET\\s");
    private static final int QUOTE_LENGTH = 160;

    private final OpcPackage source;
    private final MergeSettings settings;
    private final FieldCompiler compiler;
    private boolean seen;
    private @Nullable Locale language;

    MergeFields(OpcPackage source) {
        this.source = source;
        this.settings = MergeSettings.take(source);
        this.compiler = new FieldCompiler(settings.addressColumns());
    }

    boolean fillsSheets() {
        return compiler.fillsSheets();
    }

    /** The story must have been tidied. */
    void compile(Element story, Places places) {
        String instructions =
                story.descendants("w:instrText").stream().map(Element::text).collect(Collectors.joining())
                        + story.descendants("w:fldSimple").stream()
                                .map(field -> " " + field.attribute("w:instr", ""))
                                .collect(Collectors.joining());
        if (!MERGING.matcher(instructions).find() && !compiler.hasVariables()) {
            return;
        }
        language = seen ? language : MergeSettings.defaultLanguage(source);
        seen = true;
        story.descendants("w:fldSimple").forEach(ComplexField::expand);
        ComplexField.in(story).forEach(field -> compile(field, places, null));
        for (Element box : story.descendants("w:txbxContent")) {
            ComplexField.in(box).forEach(field -> compile(field, places, null));
        }
        if (fillsSheets()) {
            keepPlaceAmongRecords(story, places.of(story, ""));
        }
    }

    /** The escape is there when the field stands in the instruction of one that stays a field. */
    private void compile(ComplexField field, Places places, @Nullable UnaryOperator<String> escape) {
        FieldCode code = field.code(language);
        String shown = code.toString();
        String quote = shown.length() <= QUOTE_LENGTH ? shown : shown.substring(0, QUOTE_LENGTH) + "...";
        Place place = places.of(field.begin, quote);
        Meaning meaning;
        try {
            meaning = compiler.meaning(code);
        } catch (ProblemException e) {
            throw e.at(place);
        }
        Element model = field.model(code);
        Function<Action, Element> directive = action -> Runs.like(model, new Directive(action, place, quote));
        Element paragraph = field.begin.ancestor("w:p");
        if (meaning instanceof Meaning.Kept) {
            keep(field, code, places);
            return;
        } else if (meaning instanceof Meaning.Choice choice) {
            new FieldBranches(field, code, escape != null)
                    .cut(choice, directive)
                    .forEach(nested -> compile(nested, places, escape));
        } else {
            Stretch.erase(field.begin, field.end(), place);
            field.end().remove();
            field.begin.replaceWith(List.of(directive.apply(action(meaning, escape))));
        }
        if (paragraph != null && !settings.keepsBlankLines()) {
            Paragraphs.markOptional(paragraph);
        }
    }

    private static Action action(Meaning meaning, @Nullable UnaryOperator<String> escape) {
        if (meaning instanceof Meaning.RegionStart start) {
            return new Action.RegionStart(start.name());
        } else if (meaning instanceof Meaning.RegionEnd end) {
            return new Action.RegionEnd(end.name());
        }
        Meaning.Value value = (Meaning.Value) meaning;
        return escape == null
                ? new Action.Computed(value.expression(), value.reads(), false)
                : new Action.Computed(
                        scope -> escape.apply(Values.text(value.expression().evaluate(scope))), value.reads(), true);
    }

    private void keep(ComplexField field, FieldCode code, Places places) {
        for (Part part : field.instruction) {
            if (part.field() != null) {
                compile(part.field(), places, InstructionSlot.escape(code, part.offset()));
            }
        }
        field.result.stream()
                .map(Part::field)
                .filter(Objects::nonNull)
                .forEach(nested -> compile(nested, places, null));
    }

    /** Word stores a text box twice, and the NEXT in it must count once. */
    private static void keepPlaceAmongRecords(Element story, Place place) {
        Function<Expression, Directive> step =
                move -> new Directive(new Action.Computed(move, List.of(), false), place, "");
        for (Element alternatives : story.descendants("mc:AlternateContent")) {
            List<Element> copies = alternatives.elements().stream()
                    .flatMap(copy -> copy.descendants("w:txbxContent").stream().limit(1))
                    .toList();
            if (copies.size() == 2) {
                copies.get(0).insert(0, step.apply(Cursor.REMEMBER));
                copies.get(1).insert(0, step.apply(Cursor.RETURN));
            }
        }
        if (story.is("w:body")) {
            story.insert(
                    story.children().size() - (story.child("w:sectPr") == null ? 0 : 1), step.apply(Cursor.REWIND));
        }
    }
}
