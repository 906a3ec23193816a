package dev.pressrun.engine.audit;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fonts in which a document's text is really set (ECMA-376 17.3.2.26), less those that it embeds. */
final class FontsInUse {
    private static final int LONGEST_CHAIN = 32;
    private static final List<Script> SCRIPTS = List.of(
            new Script("w:ascii", "w:asciiTheme", Pattern.compile("[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}!-~]")),
            new Script(
                    "w:eastAsia",
                    "w:eastAsiaTheme",
                    Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]")),
            new Script(
                    "w:cs", "w:cstheme", Pattern.compile("[\\p{IsArabic}\\p{IsHebrew}\\p{IsThai}\\p{IsDevanagari}]")));

    private final Map<String, Element> styles = new HashMap<>();
    private final Map<String, String> theme = new HashMap<>();
    private final Set<String> fonts = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable Element defaults;
    private String defaultStyle = "";

    private record Script(String attribute, String themeAttribute, Pattern letters) {}

    private FontsInUse() {}

    static Set<String> of(OpcPackage document) {
        FontsInUse used = new FontsInUse();
        String main = document.main();
        document.related(main, "styles").forEach(part -> used.readStyles(document.xml(part)));
        document.related(main, "theme").forEach(part -> used.readTheme(document.xml(part)));
        Stories.of(document)
                .forEach(part -> document.xml(part).descendants("w:r").forEach(used::readRun));
        for (String part : document.related(main, "fontTable")) {
            document.xml(part).elements("w:font").stream()
                    .filter(font -> font.child("w:embedRegular") != null)
                    .forEach(font -> used.fonts.remove(font.attribute("w:name", "")));
        }
        used.fonts.remove("");
        return used.fonts;
    }

    private void readStyles(Element root) {
        defaults = root.child("w:docDefaults", "w:rPrDefault");
        for (Element style : root.elements("w:style")) {
            styles.put(style.attribute("w:styleId", ""), style);
            if (style.attribute("w:type", "").equals("paragraph")
                    && style.attribute("w:default", "").matches("1|true|on")) {
                defaultStyle = style.attribute("w:styleId", "");
            }
        }
    }

    private void readTheme(Element root) {
        for (String role : List.of("major", "minor")) {
            Element scheme = root.child("a:themeElements", "a:fontScheme", "a:" + role + "Font");
            Map.of("Ascii", "a:latin", "HAnsi", "a:latin", "EastAsia", "a:ea", "Bidi", "a:cs")
                    .forEach((suffix, name) -> theme.put(role + suffix, value(scheme, "typeface", name)));
        }
    }

    private void readRun(Element run) {
        List<Element> sources = new ArrayList<>(List.of(run));
        addChain(value(run, "w:val", "w:rPr", "w:rStyle"), sources);
        String paragraphStyle = value(run.ancestor("w:p"), "w:val", "w:pPr", "w:pStyle");
        addChain(styles.containsKey(paragraphStyle) ? paragraphStyle : defaultStyle, sources);
        if (defaults != null) {
            sources.add(defaults);
        }
        for (Script script : SCRIPTS) {
            if (run.elements("w:t").stream()
                    .anyMatch(text -> script.letters.matcher(text.text()).find())) {
                sources.stream()
                        .map(source -> theme.getOrDefault(
                                value(source, script.themeAttribute, "w:rPr", "w:rFonts"),
                                value(source, script.attribute, "w:rPr", "w:rFonts")))
                        .filter(font -> !font.isEmpty())
                        .findFirst()
                        .ifPresent(fonts::add);
            }
        }
    }

    private void addChain(String id, List<Element> sources) {
        Element style = styles.get(id);
        for (int i = 0; style != null && i < LONGEST_CHAIN; i++) {
            sources.add(style);
            style = styles.get(value(style, "w:val", "w:basedOn"));
        }
    }

    private static String value(@Nullable Element from, String attribute, String... path) {
        Element element = from == null ? null : from.child(path);
        return element == null ? "" : element.attribute(attribute, "");
    }
}
