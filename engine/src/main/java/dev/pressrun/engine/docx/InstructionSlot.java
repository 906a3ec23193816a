package dev.pressrun.engine.docx;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.fields.FieldCode;
import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.xml.Element;
import java.util.function.UnaryOperator;

/** A value lands in the instruction of a field that stays one, such as a link or an IF on the page number. */
record InstructionSlot(Container parent) implements Slot {

    /** Makes a value fit for that offset of the instruction, so that it can never become an argument or a switch of its own. */
    static UnaryOperator<String> escape(FieldCode code, int offset) {
        FieldCode.Token token = code.argumentAt(offset);
        String quote = token != null && !token.quoted() && token.end() - token.start() == 1 ? "\"" : "";
        if (code.type().equals("HYPERLINK")
                && token != null
                && code.text().substring(0, token.start()).matches("(?i)\\s*HYPERLINK\\s*\"?")) {
            String before = code.text().substring(token.start(), offset);
            return value -> {
                StringBuilder address = new StringBuilder(before);
                Addresses.append(address, 0, value);
                return quote
                        + address.substring(address.indexOf(before) == 0 ? before.length() : address.indexOf("//") + 2)
                        + quote;
            };
        }
        boolean bare = quote.isEmpty() && (token == null || !token.quoted());
        return value -> quote
                + (bare ? value.replaceAll("[\\s\"\\\\]", "") : value)
                        .replaceAll("[\"\u201c\u201d\u201e\\\\]", "\\\\$0")
                + quote;
    }

    void write(Story story, String text) {
        story.frames
                .content(Level.RUNS, parent, Frame.Block.NONE, Frame.Block.NONE)
                .append(new Element("w:r")
                        .add(ComplexField.instructionText(text.replaceAll("[\\x00-\\x1f\\ufffe\\uffff]", " ")))
                        .toString());
    }
}
