package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Tag;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.List;
import java.util.Objects;

/** Lets a record fill content controls. */
final class ContentControls {

    private ContentControls() {}

    /** A check box whose tag or title is a value tag becomes a choice between a ticked and an empty copy. */
    static void bindCheckBoxes(Element story, Delimiters delimiters, Places places) {
        for (Element control : story.descendants("w:sdt")) {
            if (control.child("w:sdtPr", "w14:checkbox") == null) {
                continue;
            }
            String condition = null;
            Directive choice = null;
            for (String name : List.of("w:alias", "w:tag")) {
                Element label = control.child("w:sdtPr", name);
                String quote = label == null ? "" : label.attribute("w:val", "");
                List<Tag> tags = TagScanner.scan(quote, delimiters);
                if (label != null && tags.size() == 1 && tags.get(0).kind() == Tag.Kind.VALUE) {
                    condition = tags.get(0).source().strip();
                    choice = new Directive(new Action.Statement("if " + condition), places.of(control, quote), quote);
                    label.set("w:val", condition.replaceAll("[^\\p{L}\\p{N}_. ]", ""));
                }
            }
            if (choice != null) {
                control.replaceWith(List.of(
                        choice,
                        withState(control, true),
                        choice.derive(new Action.Statement("else")),
                        withState(control, false),
                        choice.derive(new Action.Statement("endif"))));
            }
        }
    }

    private static Element withState(Element original, boolean ticked) {
        Element control = original.copy();
        unbind(control);
        Element box = Objects.requireNonNull(control.child("w:sdtPr", "w14:checkbox"));
        box.elements("w14:checked").forEach(Node::remove);
        box.insert(0, new Element("w14:checked").set("w14:val", ticked ? "1" : "0"));
        Element state = box.child(ticked ? "w14:checkedState" : "w14:uncheckedState");
        String code = state == null ? "" : state.attribute("w14:val", "");
        String glyph = code.matches("\\p{XDigit}{1,4}") ? code : ticked ? "2612" : "2610";
        for (Element text : control.descendants("w:t")) {
            text.setText(Character.toString(Integer.parseInt(glyph, 16)));
        }
        for (Element symbol : control.descendants("w:sym")) {
            symbol.set("w:char", glyph).set("w:font", state == null ? "" : state.attribute("w14:font", ""));
        }
        return control;
    }

    /** Word would overwrite a bound control from its store, and treat a placeholder's text as not there. */
    static void unbindFilled(Element story) {
        story.descendants("w:sdt").stream()
                .filter(control -> !control.descendants(Directive.class).isEmpty())
                .forEach(ContentControls::unbind);
    }

    private static void unbind(Element control) {
        Element properties = control.child("w:sdtPr");
        for (Element property : properties == null ? List.<Element>of() : properties.elements()) {
            if (property.name().endsWith(":dataBinding") || property.is("w:showingPlcHdr")) {
                property.remove();
            }
        }
    }
}
