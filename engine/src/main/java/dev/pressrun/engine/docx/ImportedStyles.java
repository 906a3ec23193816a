package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries a subdocument's styles over. As when pasting in Word, a style of the same name in the host prevails. */
final class ImportedStyles {
    private static final Set<String> REFERENCES =
            Set.of("w:pStyle", "w:rStyle", "w:tblStyle", "w:basedOn", "w:next", "w:link");

    private final Catalogue host;
    private final Map<String, Element> own = new HashMap<>();
    private final Map<String, String> newIds = new HashMap<>();
    private final Map<String, Element> adopted = new LinkedHashMap<>();

    ImportedStyles(OpcPackage source, Catalogue host) {
        this.host = host;
        for (String part : source.related(source.main(), "styles")) {
            Element root = source.xml(part);
            Subdocument.declareNamespaces(root, root);
            root.elements("w:style").forEach(style -> own.putIfAbsent(style.attribute("w:styleId", ""), style));
        }
    }

    /** Makes the element's references fit the host, and notes the styles that the host lacks. */
    void adopt(Element element) {
        Deque<Element> waiting = new ArrayDeque<>(List.of(element));
        while (!waiting.isEmpty()) {
            for (Element reference : waiting.remove().descendants(Element.class)) {
                if (REFERENCES.contains(reference.name())) {
                    reference.set(
                            "w:val",
                            newIds.computeIfAbsent(reference.attribute("w:val", ""), id -> newId(id, waiting)));
                }
            }
        }
    }

    private String newId(String id, Deque<Element> waiting) {
        Element style = own.get(id);
        if (style == null) {
            return id;
        }
        String name = Catalogue.nameOf(style);
        String hosts = host.idNamed(name);
        if (hosts != null) {
            return hosts;
        }
        // Ids follow from names, so that two subdocuments agree on which of their styles are the same.
        BuiltInStyle builtIn = BuiltInStyle.named(name);
        String fresh = builtIn == null ? name.replace(" ", "") : builtIn.id();
        while (host.hasId(fresh) || adopted.containsKey(fresh)) {
            fresh += "_";
        }
        style.set("w:styleId", fresh).attributes().remove("w:default");
        adopted.put(fresh, style);
        waiting.add(style);
        return fresh;
    }

    Map<String, Element> adopted() {
        return adopted;
    }
}
