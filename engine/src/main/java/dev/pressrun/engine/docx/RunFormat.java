package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a run looks. Immutable. */
final class RunFormat {
    private static final List<String> ORDER = List.of(("rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline"
                    + " shadow emboss imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs"
                    + " highlight u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath")
            .split(" "));
    static final RunFormat PLAIN = of(null);

    final PropertyList properties;
    /** From the start of the run to the start of its text. */
    final byte[] start;

    RunFormat(PropertyList properties) {
        this.properties = properties;
        this.start = ("<w:r>" + properties.toXml() + "<w:t xml:space=\"preserve\">").getBytes(UTF_8);
    }

    static RunFormat of(@Nullable Element properties) {
        return new RunFormat(PropertyList.of("w:rPr", ORDER, properties));
    }

    boolean isRightToLeft() {
        String rtl = properties.get("rtl");
        return rtl != null && !rtl.contains("\"0\"") && !rtl.contains("\"false\"");
    }

    /** Word takes the weight, slant and size of right-to-left text from twin properties. */
    RunFormat rightToLeft() {
        PropertyList changed = properties.with("rtl", "");
        for (String name : List.of("b", "i", "sz")) {
            String own = properties.get(name);
            if (own != null && properties.get(name + "Cs") == null) {
                changed = changed.withXml(name + "Cs", own.replace("<w:" + name, "<w:" + name + "Cs"));
            }
        }
        return new RunFormat(changed);
    }

    RunFormat highlighted() {
        return new RunFormat(properties.withValue("highlight", "yellow"));
    }
}
