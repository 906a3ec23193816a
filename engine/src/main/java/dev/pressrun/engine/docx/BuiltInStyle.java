package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Xml;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of Word's own styles, for templates that never used it and so do not store it. */
record BuiltInStyle(String name, String paragraph, String run) {
    private static final Map<String, BuiltInStyle> KNOWN = Stream.concat(
                    IntStream.rangeClosed(1, 6).mapToObj(BuiltInStyle::heading),
                    Stream.of(
                            new BuiltInStyle("Title", "<w:spacing w:after=\"200\"/>", size(52)),
                            new BuiltInStyle("Quote", "<w:ind w:left=\"567\" w:right=\"567\"/>", "<w:i/><w:iCs/>"),
                            new BuiltInStyle("caption", "<w:spacing w:after=\"200\"/>", "<w:i/><w:iCs/>" + size(18))))
            .collect(Collectors.toUnmodifiableMap(style -> Catalogue.key(style.name()), Function.identity()));

    static @Nullable BuiltInStyle named(String name) {
        return KNOWN.get(Catalogue.key(name));
    }

    private static BuiltInStyle heading(int level) {
        return new BuiltInStyle(
                "heading " + level,
                "<w:keepNext/><w:keepLines/><w:spacing w:before=\"" + (level == 1 ? 320 : 220) + "\" w:after=\"100\"/>"
                        + "<w:outlineLvl w:val=\"" + (level - 1) + "\"/>",
                "<w:b/><w:bCs/>" + (level <= 3 ? size(36 - 4 * level) : ""));
    }

    private static String size(int halfPoints) {
        return "<w:sz w:val=\"" + halfPoints + "\"/><w:szCs w:val=\"" + halfPoints + "\"/>";
    }

    String id() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1).replace(" ", "");
    }

    String xml(@Nullable String normalId) {
        String normal = normalId == null ? "" : " w:val=\"" + Xml.escape(normalId) + "\"/>";
        return "<w:style w:type=\"paragraph\" w:styleId=\"" + id() + "\"><w:name w:val=\"" + name + "\"/>"
                + (normal.isEmpty() ? "" : "<w:basedOn" + normal + "<w:next" + normal)
                + "<w:qFormat/><w:pPr>" + paragraph + "</w:pPr><w:rPr>" + run + "</w:rPr></w:style>";
    }
}
