package dev.pressrun.engine.docx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A rendered document, read back as lines of text. */
public final class Outline {
    private final OpcPackage parts;

    private Outline(OpcPackage parts) {
        this.parts = parts;
    }

    /** Fails unless the file is sound. */
    public static Outline of(byte[] docx) {
        OpcPackage parts = OpcPackage.read(docx);
        assertThat(Soundness.faults(parts))
                .as("faults in %s", parts.xml(parts.main()))
                .isEmpty();
        return new Outline(parts);
    }

    public OpcPackage parts() {
        return parts;
    }

    /** One line for each paragraph of the body, empty ones too, and for each row, as {@code a|b}. */
    public List<String> lines() {
        return lines(root());
    }

    /** The lines of the parts of a kind, such as {@code header} or {@code footnotes}. */
    public List<String> lines(String kind) {
        return parts.related(parts.main(), kind).stream()
                .flatMap(part -> lines(parts.xml(part)).stream())
                .toList();
    }

    public Element root() {
        return parts.xml(parts.main());
    }

    public String xml() {
        return root().toString();
    }

    public Element part(String kind) {
        return parts.xml(parts.related(parts.main(), kind).get(0));
    }

    /** An attribute of every element of that name in the body. */
    public List<String> values(String element, String attribute) {
        return root().descendants(element).stream()
                .map(found -> found.attribute(attribute))
                .toList();
    }

    /** Where the body's elements of that name lead by one of their attributes. */
    public List<String> targets(String element, String attribute) {
        Map<String, String> targets = new HashMap<>();
        parts.relationships(parts.main()).forEach(link -> targets.put(link.id(), link.target()));
        return values(element, attribute).stream().map(targets::get).toList();
    }

    private static List<String> lines(Element holder) {
        List<String> lines = new ArrayList<>();
        for (Element child : holder.elements()) {
            if (child.is("w:p")) {
                lines.add(text(child));
            } else if (child.is("w:tr")) {
                lines.add(child.descendants("w:tc").stream()
                        .filter(cell -> cell.ancestor("w:tr") == child)
                        .map(cell -> String.join("/", lines(cell)))
                        .collect(Collectors.joining("|")));
            } else if (child.attribute("w:type") == null) {
                lines.addAll(lines(child));
            }
        }
        return lines;
    }

    private static String text(Element element) {
        return switch (element.name()) {
            case "w:t" -> element.text();
            case "w:tab" -> "\t";
            case "w:br" -> element.attribute("w:type") == null ? "\n" : "<page>";
            case "w:pPr" -> element.child("w:sectPr") == null ? "" : "<section>";
            case "w:txbxContent" -> "[" + String.join("/", lines(element)) + "]";
            case "w:footnoteReference", "w:endnoteReference" -> "<note>";
            case "a:blip" -> "<picture>";
            default -> element.elements().stream().map(Outline::text).collect(Collectors.joining());
        };
    }
}
