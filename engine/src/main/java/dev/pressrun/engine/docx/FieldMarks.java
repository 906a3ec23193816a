package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;

/** The runs that make up a complex field (ECMA-376 part 1, 17.16.18). */
final class FieldMarks {

    private FieldMarks() {}

    /** {@code begin}, {@code separate} or {@code end}; nothing for any other run. */
    static String type(Element run) {
        return Runs.content(run) instanceof Element mark && mark.is("w:fldChar")
                ? mark.attribute("w:fldCharType", "")
                : "";
    }

    static boolean isPartOfField(Element run) {
        return Runs.holds(run, "w:fldChar") || Runs.holds(run, "w:instrText");
    }

    /** Whether every field that touches the element lies wholly inside it. */
    static boolean balanced(Element element) {
        int depth = 0;
        for (Element run : Runs.in(element)) {
            String type = type(run);
            if (depth == 0 && isPartOfField(run) && !type.equals("begin")) {
                return false;
            }
            depth += type.equals("begin") ? 1 : type.equals("end") ? -1 : 0;
        }
        return depth == 0;
    }

    /** Makes one run of an instruction that Word has cut up, so that a tag in it is seen whole. */
    static void joinInstructions(Element story) {
        for (Element instruction : story.descendants("w:instrText")) {
            if (instruction.container().previous() instanceof Element before
                    && before.is("w:r")
                    && Runs.content(before) instanceof Element start
                    && start.is("w:instrText")
                    && (start.text().contains("{")
                            || start.text().contains("HYPERLINK")
                            || Runs.formatting(before).equals(Runs.formatting(instruction.container())))) {
                start.set("xml:space", "preserve").setText(start.text() + instruction.text());
                instruction.container().remove();
            }
        }
    }
}
