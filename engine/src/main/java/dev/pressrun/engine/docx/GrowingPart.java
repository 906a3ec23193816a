package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Namespaces;
import dev.pressrun.engine.xml.Xml;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A part of the main document to which a render may add, and which the template may lack.
 *
 * @param kind both its relationship's kind and its root's name
 * @param root must not be changed
 */
record GrowingPart(String name, String kind, boolean exists, Element root) {

    /** Takes the part's bytes now, and parses them when asked. */
    static Supplier<GrowingPart> later(OpcPackage source, String kind) {
        List<String> found = source.related(source.main(), kind);
        if (found.isEmpty()) {
            String usual = source.main().replaceFirst("[^/]*$", "") + kind;
            String name = usual + (source.has(usual + ".xml") ? "-added.xml" : ".xml");
            return () -> new GrowingPart(name, kind, false, declared(new Element("w:" + kind)));
        }
        byte[] content = source.bytes(found.get(0));
        return () -> new GrowingPart(found.get(0), kind, true, declared(Xml.parse(content, found.get(0))));
    }

    private static Element declared(Element root) {
        return root.set("xmlns:w", Namespaces.uri("w")).set("xmlns:r", Namespaces.uri("r"));
    }

    /** The declaration, the root's start tag and those children that pass the test. */
    String head(Predicate<Element> included) {
        Element bare = new Element(root.name());
        bare.attributes().putAll(root.attributes());
        return Xml.DECLARATION + bare.toString().replaceFirst("/>$", ">") + children(included);
    }

    String children(Predicate<Element> included) {
        return root.elements().stream().filter(included).map(Element::toString).collect(Collectors.joining());
    }

    String tail() {
        return "</" + root.name() + ">";
    }

    /** Enters the part in a document's package, if the template lacks it. */
    void announce(Parcel parcel) {
        if (!exists) {
            parcel.addPart(
                    name, kind, "application/vnd.openxmlformats-officedocument.wordprocessingml." + kind + "+xml");
        }
    }
}
