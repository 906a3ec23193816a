package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayList;
import java.util.List;

/** Accepts every tracked change (ECMA-376 part 1, 17.13.5). */
final class TrackedChanges {

    private TrackedChanges() {}

    static void accept(Element root) {
        List<Element> joined = new ArrayList<>();
        for (Element element : root.descendants(Element.class)) {
            switch (element.name()) {
                case "w:del", "w:moveFrom" -> acceptDeletion(element, joined);
                case "w:ins", "w:moveTo" -> element.replaceWith(element.children());
                case "w:cellDel" -> removeAncestor(element, "w:tc");
                default -> {
                    if (isRecordOfChange(element.name())) {
                        element.remove();
                    }
                }
            }
        }
        joined.forEach(TrackedChanges::joinWithNext);
    }

    private static boolean isRecordOfChange(String name) {
        return name.startsWith("w:")
                && (name.endsWith("Change")
                        || name.startsWith("w:moveFromRange")
                        || name.startsWith("w:moveToRange")
                        || (name.startsWith("w:customXml") && name.contains("Range"))
                        || name.equals("w:cellIns")
                        || name.equals("w:cellMerge"));
    }

    private static void acceptDeletion(Element deletion, List<Element> joined) {
        Element holder = deletion.container();
        if (holder.is("w:trPr")) {
            removeAncestor(holder, "w:tr");
        } else if (holder.is("w:rPr") && holder.container().is("w:pPr")) {
            joined.add(holder.container().container());
        }
        deletion.remove();
    }

    private static void removeAncestor(Element inner, String name) {
        Element doomed = inner.ancestor(name);
        Element table = inner.ancestor("w:tbl");
        if (doomed != null) {
            doomed.remove();
        }
        if (table != null && table.descendants("w:tr").isEmpty()) {
            table.remove();
        }
    }

    /** With its mark deleted, a paragraph's text runs on into the next one, whose properties prevail. */
    private static void joinWithNext(Element paragraph) {
        Element next = Paragraphs.neighbour(paragraph, 1);
        if (next != null) {
            int at = next.child("w:pPr") == null ? 0 : 1;
            for (Node node : Paragraphs.content(paragraph)) {
                next.insert(at++, node);
            }
            paragraph.remove();
        }
    }
}
