package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import java.util.Locale;

/** Footnotes and endnotes differ only in their names. */
enum NoteKind {
    FOOTNOTE,
    ENDNOTE;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static NoteKind of(Element reference) {
        return reference.is("w:footnoteReference") ? FOOTNOTE : ENDNOTE;
    }

    /** Separators are stored among the notes, and told apart by a type. */
    static boolean isOrdinary(Element note) {
        return note.attribute("w:type", "normal").equals("normal");
    }
}
