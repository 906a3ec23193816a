package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Removes from a package what tells of its authors. */
final class Privacy {
    private static final Set<String> PARTS = Set.of(
            "comments",
            "commentsExtended",
            "commentsIds",
            "commentsExtensible",
            "people",
            "thumbnail",
            "attachedTemplate");
    private static final Set<String> ELEMENTS = Set.of(
            "dc:creator",
            "cp:lastModifiedBy",
            "cp:lastPrinted",
            "cp:revision",
            "Company",
            "Manager",
            "Template",
            "TotalTime",
            "w:rsids",
            "w:attachedTemplate");

    private Privacy() {}

    static void strip(OpcPackage source) {
        List<String> settings = source.related(source.main(), "settings");
        for (String part :
                Stream.concat(Stream.of("", source.main()), settings.stream()).toList()) {
            source.relationships(part).removeIf(link -> PARTS.contains(link.kind()));
        }
        for (String part : Stream.concat(PropertiesPart.partsOf(source).stream(), settings.stream())
                .toList()) {
            Element root = source.xml(part);
            root.elements().stream()
                    .filter(child -> ELEMENTS.contains(child.name()))
                    .forEach(Node::remove);
            source.put(part, root);
        }
    }

    static void removeCommentMarks(Element story) {
        for (Element element : story.descendants(Element.class)) {
            if (element.is("w:commentReference")) {
                element.container().remove();
            } else if (element.name().startsWith("w:commentRange")) {
                element.remove();
            }
        }
    }
}
