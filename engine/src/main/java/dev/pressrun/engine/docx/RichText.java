package dev.pressrun.engine.docx;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.rich.Colors;
import dev.pressrun.engine.rich.Rich;
import dev.pressrun.engine.rich.Spec;
import dev.pressrun.engine.xml.Xml;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes runs, each formatted as the tag is except where it says otherwise. */
final class RichText {
    private static final List<String> UNDERLINES =
            List.of(("single words double thick dotted dottedHeavy dash dashedHeavy"
                            + " dashLong dashLongHeavy dotDash dashDotHeavy dotDotDash dashDotDotHeavy wave wavyHeavy wavyDouble none")
                    .split(" "));
    private static final Map<String, List<String>> SWITCHES =
            Map.of("bold", List.of("b", "bCs"), "italic", List.of("i", "iCs"), "strike", List.of("strike"));
    private static final Pattern FONT_FOR_SCRIPT = Pattern.compile("(ascii|hAnsi|cs|eastAsia):(.*)");
    private static final Markup LINK_END = Markup.of("</w:hyperlink>");

    private RichText() {}

    static void write(Document document, List<?> runs, RunSlot slot) {
        for (Object run : runs) {
            Spec members = Rich.run(run);
            if (members != null) {
                run(document, members, slot);
            } else if (run != null) {
                document.nested(() -> document.value(run, slot));
            }
        }
    }

    static void run(Document document, Spec run, RunSlot slot) {
        RunFormat format = format(document, run, slot.format());
        Object content = Objects.requireNonNullElse(run.get("text"), "");
        String address = Addresses.whole(run.text("url"));
        if (address.isEmpty()) {
            document.nested(() -> document.value(content, slot.with(format)));
            return;
        }
        Story story = document.story();
        String target = address.startsWith("#")
                ? "w:anchor=\"" + Xml.escape(run.text("url").strip().substring(1))
                : "r:id=\"" + story.link(Resource.link(address));
        Container link = new Container.Wrapper(
                slot.parent(), Level.RUNS, Markup.of("<w:hyperlink " + target + "\">"), LINK_END, true);
        story.frames.leaveLink();
        story.frames.open(link);
        document.nested(() -> document.value(content, new RunSlot(link, format)));
        story.frames.close(link);
    }

    static RunFormat format(Document document, Spec run, RunFormat inherited) {
        PropertyList properties = inherited.properties;
        if (!run.text("url").isBlank() && !run.has("style")) {
            properties = properties.withValue("color", "0563C1").withValue("u", "single");
        }
        for (Map.Entry<String, List<String>> member : SWITCHES.entrySet()) {
            for (String name : run.has(member.getKey()) ? member.getValue() : List.<String>of()) {
                properties = properties.with(name, run.flag(member.getKey()) ? "" : "w:val=\"0\"");
            }
        }
        String style = run.has("style") ? document.style(run.text("style")) : null;
        properties = style == null ? properties : properties.withValue("rStyle", style);
        RunFormat format = new RunFormat(script(run, look(run, properties)));
        return run.flag("rtl") ? format.rightToLeft() : format;
    }

    private static PropertyList look(Spec run, PropertyList inherited) {
        PropertyList properties = inherited;
        if (run.has("underline")) {
            boolean named = run.get("underline") instanceof String;
            properties = properties.withValue(
                    "u", named ? run.word("underline", UNDERLINES) : run.flag("underline") ? "single" : "none");
        }
        if (run.has("color")) {
            properties = properties.withValue("color", Colors.hex(run.text("color")));
        }
        if (run.has("highlight")) {
            String pen = Colors.highlighter(run.text("highlight"));
            properties = pen == null
                    ? properties.with("shd", Colors.shading(run.text("highlight")))
                    : properties.withValue("highlight", pen);
        }
        if (run.has("fontSize")) {
            long halfPoints = Math.round(2 * run.number("fontSize", 1, 1638));
            properties = properties.withValue("sz", halfPoints).withValue("szCs", halfPoints);
        }
        if (run.flag("superScript") || run.flag("subScript")) {
            properties = properties.withValue("vertAlign", run.flag("superScript") ? "superscript" : "subscript");
        }
        return properties;
    }

    private static PropertyList script(Spec run, PropertyList inherited) {
        PropertyList properties = inherited;
        if (run.has("font")) {
            Matcher prefixed = FONT_FOR_SCRIPT.matcher(run.text("font"));
            boolean eastAsian = prefixed.matches() && prefixed.group(1).equals("eastAsia");
            String font = "=\"" + Xml.escape(prefixed.matches() ? prefixed.group(2) : run.text("font")) + "\"";
            properties = properties.with(
                    "rFonts",
                    "w:ascii" + font + " w:hAnsi" + font + " w:cs" + font + (eastAsian ? " w:eastAsia" + font : ""));
        }
        if (run.has("lang")) {
            properties = properties.with(
                    "lang", (run.flag("rtl") ? "w:bidi=\"" : "w:val=\"") + Xml.escape(run.text("lang")) + "\"");
        }
        return properties;
    }
}
