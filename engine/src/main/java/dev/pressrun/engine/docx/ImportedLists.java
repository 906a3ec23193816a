package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A subdocument's lists, freed of all that ties them to its other parts. */
final class ImportedLists {
    private static final Set<String> TIES = Set.of("w:nsid", "w:tmpl", "w:styleLink", "w:pStyle", "w:lvlPicBulletId");

    private final Map<String, Definitions.Numbering> byId = new HashMap<>();

    ImportedLists(OpcPackage source) {
        for (String part : source.related(source.main(), "numbering")) {
            read(source.xml(part));
        }
    }

    private void read(Element root) {
        Subdocument.declareNamespaces(root, root);
        Map<String, Definitions.Levels> levels = new HashMap<>();
        Map<String, Definitions.Levels> byStyle = new HashMap<>();
        for (Element list : root.elements("w:abstractNum")) {
            String style = valueOf(list, "w:styleLink");
            Definitions.Levels own = new Definitions.Levels(">" + untied(list) + "</w:abstractNum>");
            levels.put(list.attribute("w:abstractNumId", ""), own);
            if (!style.isEmpty()) {
                byStyle.put(style, own);
            }
        }
        for (Element list : root.elements("w:abstractNum")) {
            Definitions.Levels linked = byStyle.get(valueOf(list, "w:numStyleLink"));
            if (linked != null) {
                levels.put(list.attribute("w:abstractNumId", ""), linked);
            }
        }
        for (Element list : root.elements("w:num")) {
            Definitions.Levels own = levels.get(valueOf(list, "w:abstractNumId"));
            list.elements("w:abstractNumId").forEach(Node::remove);
            if (own != null) {
                byId.put(list.attribute("w:numId", ""), new Definitions.Numbering(own, untied(list)));
            }
        }
    }

    private static String valueOf(Element list, String child) {
        Element found = list.child(child);
        return found == null ? "" : found.attribute("w:val", "");
    }

    private static String untied(Element list) {
        list.descendants(Element.class).stream()
                .filter(tie -> TIES.contains(tie.name()))
                .forEach(Node::remove);
        return list.elements().stream().map(Element::toString).collect(Collectors.joining());
    }

    Markup.Hole idOf(String id) {
        Definitions.Numbering list = byId.get(id);
        return story -> list == null
                ? "0"
                : Integer.toString(story.document.definitions().idOf(list));
    }
}
