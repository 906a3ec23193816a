package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Bidi;

/** Writes a value as text: control characters become breaks, and right-to-left script gets runs that say so. */
final class TextWriter {
    private static final byte[] LINE_BREAK = "</w:t><w:br/><w:t xml:space=\"preserve\">".getBytes(UTF_8);
    private static final byte[] TAB = "</w:t><w:tab/><w:t xml:space=\"preserve\">".getBytes(UTF_8);
    private static final String PAGE_BREAK = "<w:p><w:r><w:br w:type=\"page\"/></w:r></w:p>";
    private static final char FIRST_RIGHT_TO_LEFT = 0x0590;

    private TextWriter() {}

    static void write(Story story, RunSlot slot, String text) {
        int from = 0;
        boolean mayTurn = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= ' ') {
                mayTurn |= c >= FIRST_RIGHT_TO_LEFT;
                continue;
            }
            stretch(story, slot, text, from, at, mayTurn);
            from = at + 1;
            if (c != '\r' || !text.startsWith("\n", from)) {
                control(story, slot, c);
            }
        }
        stretch(story, slot, text, from, text.length(), mayTurn);
    }

    private static void control(Story story, RunSlot slot, char c) {
        switch (c) {
            case '\n', '\r' -> story.run(slot, true).append(LINE_BREAK);
            case '\t' -> story.run(slot, true).append(TAB);
            case '\007' -> story.frames.splitParagraph(slot.parent(), "");
            case '\f' -> story.frames.splitParagraph(slot.parent(), PAGE_BREAK);
            default -> {}
        }
    }

    private static void stretch(Story story, RunSlot slot, String text, int from, int to, boolean mayTurn) {
        if (from == to) {
            return;
        }
        if (!mayTurn
                || slot.format().isRightToLeft()
                || !Bidi.requiresBidi(text.substring(from, to).toCharArray(), 0, to - from)) {
            story.run(slot, !isSpaces(text, from, to)).appendText(text, from, to);
            return;
        }
        Bidi bidi = new Bidi(text.substring(from, to), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        RunSlot turned = slot.with(slot.format().rightToLeft());
        for (int run = 0; run < bidi.getRunCount(); run++) {
            story.run(bidi.getRunLevel(run) % 2 == 1 ? turned : slot, true)
                    .appendText(text, from + bidi.getRunStart(run), from + bidi.getRunLimit(run));
        }
    }

    static boolean isSpaces(String text, int from, int to) {
        int at = from;
        while (at < to && (text.charAt(at) == ' ' || text.charAt(at) == '\u00a0')) {
            at++;
        }
        return at == to;
    }
}
