package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Namespaces;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the objects that have a {@code $type}. */
final class RichValues {
    static final String TYPE = "$type";
    private static final Set<String> SUBDOC = Set.of("src");
    private static final Set<String> BLOCKS = Set.of("content");

    private RichValues() {}

    static boolean isRich(@Nullable Object value) {
        return value instanceof Map<?, ?> map && map.containsKey(TYPE);
    }

    /** Returns whether the value was a rich one. */
    static boolean write(Document document, Object value, RunSlot slot) {
        if (!isRich(value)) {
            return false;
        }
        String type = Spec.of(value, "a rich value").text(TYPE);
        Spec spec = Spec.of(value, "the " + type + " value");
        switch (type) {
            case "richtext" -> RichText.write(document, spec.list("runs"), slot);
            case "image" -> Drawings.image(document, spec, slot);
            case "barcode" -> Drawings.barcode(document, spec, slot);
            case "checkbox" -> checkBox(document, spec.flag("checked"), slot);
            case "replacement" ->
                document.skeleton.placeholders.replace(document, spec.required("name"), spec.get("src"));
            case "subdoc" -> subdocument(document, spec.allowing(SUBDOC).required("src"));
            case "blocks" ->
                new Blocks(document, slot).insert(spec.allowing(BLOCKS).list("content"));
            default ->
                throw new ProblemException(
                        Code.VALUE_INVALID,
                        "\"" + type + "\" is not a $type; there are richtext, image, subdoc and blocks");
        }
        return true;
    }

    /** The value where only text can stand, such as in a document's title. */
    static String text(Object value) {
        if (!isRich(value)) {
            return Values.text(value);
        }
        Spec spec = Spec.of(value, "the " + Spec.of(value, "").text(TYPE) + " value");
        if (!spec.text(TYPE).equals("richtext")) {
            throw spec.invalid("cannot stand where only text can");
        }
        return spec.list("runs").stream()
                .map(run -> Values.text(run instanceof Map<?, ?> members ? members.get("text") : run))
                .collect(Collectors.joining());
    }

    private static void subdocument(Document document, String source) {
        if (!source.isBlank()) {
            document.shelf.subdocument(source).insertAsItIs(document);
        }
    }

    private static void checkBox(Document document, boolean ticked, RunSlot slot) {
        Story story = document.story();
        String font = "w:ascii=\"MS Gothic\" w:eastAsia=\"MS Gothic\" w:hAnsi=\"MS Gothic\"";
        story.frames
                .content(Level.RUNS, slot.parent(), Frame.Block.NONE, Frame.Block.NONE)
                .append("<w:sdt><w:sdtPr><w:id w:val=\"" + document.nextId() + "\"/><w14:checkbox xmlns:w14=\""
                        + Namespaces.uri("w14") + "\"><w14:checked w14:val=\"" + (ticked ? 1 : 0) + "\"/>"
                        + "<w14:checkedState w14:val=\"2612\" w14:font=\"MS Gothic\"/>"
                        + "<w14:uncheckedState w14:val=\"2610\" w14:font=\"MS Gothic\"/></w14:checkbox></w:sdtPr>"
                        + "<w:sdtContent><w:r>"
                        + slot.format().properties.with("rFonts", font).toXml()
                        + "<w:t>" + (ticked ? '☒' : '☐') + "</w:t></w:r></w:sdtContent></w:sdt>");
    }
}
