package dev.pressrun.engine.pdf;

import dev.pressrun.engine.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A field's instruction.
 *
 * @param pieces one {@code w:fldSimple}, or the {@code w:instrText} elements over which it is spread
 * @param nested whether it stands inside another field
 */
record Field(List<Element> pieces, boolean nested) {

    static List<Field> in(List<Element> elements) {
        List<Field> fields = new ArrayList<>();
        Deque<Field> open = new ArrayDeque<>();
        for (Element element : elements) {
            String character = element.is("w:fldChar") ? element.attribute("w:fldCharType", "") : "";
            if (element.is("w:fldSimple")) {
                fields.add(new Field(List.of(element), !open.isEmpty()));
            } else if (character.equals("begin")) {
                open.push(new Field(new ArrayList<>(), !open.isEmpty()));
                fields.add(open.element());
            } else if (character.equals("end") || element.is("w:instrText")) {
                Unbatchable.when(open.isEmpty(), "a field ends that never began");
                if (character.isEmpty()) {
                    open.element().pieces.add(element);
                } else {
                    open.pop();
                }
            }
        }
        Unbatchable.when(!open.isEmpty(), "a field never ends");
        return fields;
    }

    String instruction() {
        return pieces.stream()
                .map(piece -> piece.is("w:fldSimple") ? piece.attribute("w:instr", "") : piece.text())
                .collect(Collectors.joining())
                .strip();
    }

    String name() {
        return instruction().split("[\\s\\\\]", 2)[0].toUpperCase(Locale.ROOT);
    }

    void rewrite(String instruction) {
        Element first = pieces.get(0);
        if (first.is("w:fldSimple")) {
            first.set("w:instr", " " + instruction + " ");
        } else {
            pieces.forEach(piece -> piece.setText(""));
            first.set("xml:space", "preserve").setText(" " + instruction + " ");
        }
    }
}
