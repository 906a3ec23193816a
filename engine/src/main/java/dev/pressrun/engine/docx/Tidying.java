package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import java.util.List;

/** Removes what Word leaves behind while editing, and gives each run exactly one thing to hold. */
final class Tidying {

    private Tidying() {}

    static void tidy(Element root) {
        TrackedChanges.accept(root);
        for (Element element : root.descendants(Element.class)) {
            if (element.is("w:proofErr") || element.is("w:lastRenderedPageBreak")) {
                element.remove();
            } else if (element.is("w:t")) {
                preserveSpace(element);
            }
            element.attributes().keySet().removeIf(Tidying::isEditingTrace);
        }
        root.descendants("w:r").forEach(Tidying::split);
        joinLikeRuns(root);
    }

    /** Paragraph ids are optional, and would repeat in a loop. */
    private static boolean isEditingTrace(String attribute) {
        return attribute.startsWith("w:rsid")
                || attribute.equals("w14:paraId")
                || attribute.equals("w14:textId")
                || attribute.endsWith("14:anchorId")
                || attribute.endsWith("14:editId");
    }

    /** Outer spaces are kept even where they are not marked, as docxtpl does; a line break there is only indentation. */
    private static void preserveSpace(Element text) {
        String value = text.text();
        if (!"preserve".equals(text.attribute("xml:space")) && value.contains("\n")) {
            text.setText(value.trim());
        }
        text.set("xml:space", "preserve");
    }

    private static void split(Element run) {
        List<Element> content = run.elements();
        content.removeIf(
                child -> child.is("w:rPr") || (child.is("w:t") && child.text().isEmpty()));
        if (content.stream().noneMatch(child -> child.attribute("w:customMarkFollows") != null)) {
            run.replaceWith(content.stream().map(child -> Runs.like(run, child)).toList());
        }
    }

    private static void joinLikeRuns(Element root) {
        for (Element run : root.descendants("w:r")) {
            if (Runs.content(run) instanceof Element text
                    && text.is("w:t")
                    && run.previous() instanceof Element before
                    && before.is("w:r")
                    && Runs.holds(before, "w:t")
                    && !Tables.MERGE_DOWN.matcher(Runs.text(before)).find()
                    && Runs.formatting(before).equals(Runs.formatting(run))) {
                text.setText(Runs.text(before) + text.text());
                before.remove();
            }
        }
    }
}
