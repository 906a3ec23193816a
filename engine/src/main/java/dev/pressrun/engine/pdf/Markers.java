package dev.pressrun.engine.pdf;

import dev.pressrun.engine.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** The names by which a record is found in a batch, and kept apart from the others. */
final class Markers {

    private Markers() {}

    /** The bookmark in a record's first paragraph. No bookmark of the record can have this name. */
    static String start(int record) {
        return "S" + record;
    }

    static String end(int record) {
        return "E" + record;
    }

    static void makeNamesOwn(Story story, int record, IntSupplier ids) {
        String prefix = "R" + record + "x";
        Map<String, String> bookmarks = new HashMap<>();
        for (Element element : story.elements) {
            Map<String, String> attributes = element.attributes();
            if (element.is("w:bookmarkStart") || element.is("w:bookmarkEnd")) {
                attributes.computeIfPresent(
                        "w:id", (key, id) -> bookmarks.computeIfAbsent(id, old -> "" + ids.getAsInt()));
                attributes.computeIfPresent("w:name", (key, name) -> prefix + name);
            } else if (element.is("w:hyperlink") && element.attribute("r:id") == null) {
                attributes.computeIfPresent("w:anchor", (key, name) -> prefix + name);
            }
        }
        for (Field field : story.fields) {
            switch (field.name()) {
                case "NUMPAGES" -> field.rewrite("PAGEREF " + end(record));
                case "REF", "PAGEREF" -> field.rewrite(field.instruction().replaceFirst("\\s+\"?", "$0" + prefix));
                default -> {}
            }
        }
    }

    static void markEnds(Survey record, int index, IntSupplier ids) {
        List<Element> blocks = record.blocks();
        Element first = blocks.get(0).is("w:p") ? blocks.get(0) : Survey.firstParagraph(blocks.get(0));
        bookmark(first, first.child("w:pPr") == null ? 0 : 1, start(index), ids.getAsInt());
        Element last = blocks.get(blocks.size() - 1);
        bookmark(last, last.children().size(), end(index), ids.getAsInt());
        // After a link or a drawing, LibreOffice keeps the bookmark only if it ends outside the paragraph.
        last.putAfter(last.children().get(last.children().size() - 1));
    }

    /** A paragraph that begins what follows the last record. */
    static Element tail(int records, int id) {
        Element paragraph = new Element("w:p");
        bookmark(paragraph, 0, start(records), id);
        return paragraph.add(new Element("w:r").add(new Element("w:tab")));
    }

    private static void bookmark(Element paragraph, int position, String name, int id) {
        paragraph.insert(position, new Element("w:bookmarkEnd").set("w:id", "" + id));
        paragraph.insert(
                position, new Element("w:bookmarkStart").set("w:id", "" + id).set("w:name", name));
    }
}
