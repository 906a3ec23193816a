package dev.pressrun.engine.docx;

import dev.pressrun.engine.rich.Rich;
import dev.pressrun.engine.rich.Spec;
import dev.pressrun.engine.xml.Namespaces;

/** Writes the objects that have a {@code $type}. */
final class RichValues {
    private RichValues() {}

    /** Returns whether the value was a rich one. */
    static boolean write(Document document, Object value, RunSlot slot) {
        if (!Rich.isRich(value)) {
            return false;
        }
        Spec spec = Rich.spec(value);
        switch (spec.text(Rich.TYPE)) {
            case "richtext" -> RichText.write(document, spec.list("runs"), slot);
            case "image" -> Drawings.image(document, spec, slot);
            case "barcode" -> Drawings.barcode(document, spec, slot);
            case "checkbox" -> checkBox(document, spec.flag("checked"), slot);
            case "replacement" ->
                document.skeleton.placeholders.replace(document, spec.required("name"), spec.get("src"));
            case "subdoc" -> subdocument(document, spec.required("src"));
            case "blocks" -> new Blocks(document, slot).insert(spec.list("content"));
            default -> throw spec.invalid("cannot stand in a Word document");
        }
        return true;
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
