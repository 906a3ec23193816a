package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The template's own styles and lists. Immutable. */
final class Catalogue {
    final GrowingPart styles;
    final GrowingPart numbering;
    final String stylesHead;
    /** The schema wants all abstract lists before all lists, so the part is kept in pieces. */
    final String numberingHead;

    final String lists;
    final int firstFreeListId;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, String> idsByName = new HashMap<>();

    Catalogue(GrowingPart styles, GrowingPart numbering) {
        this.styles = styles;
        this.numbering = numbering;
        this.stylesHead = styles.head(child -> true);
        this.numberingHead = numbering.head(child -> child.is("w:numPicBullet") || child.is("w:abstractNum"));
        this.lists = numbering.children(child -> child.is("w:num"));
        this.firstFreeListId = 1
                + numbering.root().elements().stream()
                        .mapToInt(list ->
                                Tables.number(list.attribute("w:numId", list.attribute("w:abstractNumId", "")), 0))
                        .max()
                        .orElse(0);
        for (Element style : styles.root().elements("w:style")) {
            ids.add(style.attribute("w:styleId", ""));
            idsByName.putIfAbsent(key(nameOf(style)), style.attribute("w:styleId", ""));
        }
    }

    static String nameOf(Element style) {
        Element name = style.child("w:name");
        return name == null ? style.attribute("w:styleId", "") : name.attribute("w:val", "");
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    boolean hasId(String id) {
        return ids.contains(id);
    }

    /** Ids follow Word's language, while the names of built-in styles are always English. */
    @Nullable
    String idNamed(String name) {
        return idsByName.get(key(name));
    }
}
