package dev.pressrun.engine.fields;

import dev.pressrun.engine.docx.WordFile;

/** Writes paragraphs with fields as Word shows their codes: braces enclose a field, and ¶ ends a paragraph. */
public final class Codes {

    private Codes() {}

    /** Every field gets the stale result "old", and every character of its code a run of its own. */
    public static String paragraphs(String shown) {
        StringBuilder xml = new StringBuilder("<w:p>");
        int depth = 0;
        for (int i = 0; i < shown.length(); i++) {
            char c = shown.charAt(i);
            if (c == '{') {
                depth++;
                xml.append(WordFile.fieldMark("begin"));
            } else if (c == '}') {
                xml.append(WordFile.fieldMark("separate"))
                        .append(--depth == 0 ? WordFile.run("", "old") : WordFile.instruction("old"))
                        .append(WordFile.fieldMark("end"));
            } else if (c == '¶') {
                xml.append("</w:p><w:p>");
            } else {
                xml.append(depth == 0 ? WordFile.run("", String.valueOf(c)) : WordFile.instruction(String.valueOf(c)));
            }
        }
        return xml + "</w:p>";
    }

    public static WordFile letter(String shown) {
        return WordFile.of(paragraphs(shown));
    }

    /** The text of the merged paragraphs, with ¶ between them. */
    static String merged(String shown, String json) {
        return String.join("¶", letter(shown).render(json).lines());
    }
}
