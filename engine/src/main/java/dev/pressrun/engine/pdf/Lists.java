package dev.pressrun.engine.pdf;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A document's list definitions. A list counts on through a file, so each record of a batch needs copies of its own. */
final class Lists {
    private static final int LONGEST_CHAIN = 32;

    private final OpcPackage document;
    private final Map<String, Element> instances = new HashMap<>();
    private final Map<String, Element> definitions = new HashMap<>();
    private final Map<String, Element> styles = new HashMap<>();
    private @Nullable Element root;
    private String part = "";
    private String defaultStyle = "";
    private int nextId = 1;

    Lists(OpcPackage document) {
        this.document = document;
        for (String numbering : document.related(document.main(), "numbering")) {
            part = numbering;
            root = document.xml(part);
            root.elements("w:num").forEach(list -> instances.put(id(list, "w:numId"), list));
            root.elements("w:abstractNum").forEach(list -> definitions.put(id(list, "w:abstractNumId"), list));
        }
        for (String name : document.related(document.main(), "styles")) {
            for (Element style : document.xml(name).elements("w:style")) {
                styles.put(style.attribute("w:styleId", ""), style);
                if (style.attribute("w:type", "").equals("paragraph") && style.attribute("w:default") != null) {
                    defaultStyle = style.attribute("w:styleId", "");
                }
            }
        }
    }

    /** Only reads, so one instance may check for many threads. */
    void check(Element paragraph) {
        Element direct = paragraph.child("w:pPr", "w:numPr", "w:numId");
        if (direct != null) {
            Unbatchable.when(
                    definition(value(direct)) != null && levels(value(direct)).isEmpty(),
                    "a list takes its numbers from a list style");
            return;
        }
        Element style = styles.getOrDefault(value(paragraph.child("w:pPr", "w:pStyle")), styles.get(defaultStyle));
        for (int i = 0; style != null && i < LONGEST_CHAIN; i++) {
            Element list = style.child("w:pPr", "w:numPr", "w:numId");
            if (list != null) {
                Unbatchable.when(
                        counts(value(list)),
                        "its paragraphs are numbered by the style " + style.attribute("w:styleId", ""));
                return;
            }
            style = styles.get(value(style.child("w:basedOn")));
        }
    }

    /** Points one record's {@code w:numId} elements at lists that no other record uses. */
    void separate(List<Element> uses) {
        Map<String, String> ownInstances = new HashMap<>();
        Map<Element, String> ownDefinitions = new HashMap<>();
        for (Element use : uses) {
            Element instance = instances.get(value(use));
            Element definition = definition(value(use));
            if (instance != null && definition != null && counts(value(use))) {
                String copied = ownDefinitions.computeIfAbsent(definition, this::copyDefinition);
                use.set("w:val", ownInstances.computeIfAbsent(value(use), id -> copyInstance(instance, copied)));
            }
        }
    }

    void save() {
        if (root != null) {
            document.put(part, root);
        }
    }

    private String copyDefinition(Element definition) {
        Element copy = definition.copy().set("w:abstractNumId", "" + nextId++);
        for (String link : List.of("w:nsid", "w:styleLink", "w:pStyle")) {
            copy.descendants(link).forEach(Element::remove);
        }
        definition.putAfter(copy);
        return copy.attribute("w:abstractNumId", "");
    }

    private String copyInstance(Element instance, String definition) {
        Element copy = instance.copy().set("w:numId", "" + nextId++);
        copy.elements("w:abstractNumId").forEach(link -> link.set("w:val", definition));
        instance.putAfter(copy);
        return copy.attribute("w:numId", "");
    }

    /** A list with no levels of its own has them from a style, and may count. */
    private boolean counts(String list) {
        List<Element> levels = levels(list);
        return definition(list) != null
                && (levels.isEmpty()
                        || levels.stream().anyMatch(level -> value(level.child("w:lvlText"))
                                .contains("%")));
    }

    private List<Element> levels(String list) {
        Element instance = instances.get(list);
        Element definition = definition(list);
        if (instance == null || definition == null || definition.child("w:lvl") == null) {
            return List.of();
        }
        List<Element> levels = definition.elements("w:lvl");
        levels.addAll(instance.descendants("w:lvl"));
        return levels;
    }

    private @Nullable Element definition(String list) {
        Element instance = instances.get(list);
        return instance == null ? null : definitions.get(value(instance.child("w:abstractNumId")));
    }

    private String id(Element list, String attribute) {
        String id = list.attribute(attribute, "");
        Unbatchable.when(!id.matches("\\d{1,9}"), "a list has the id \"" + id + "\"");
        nextId = Math.max(nextId, Integer.parseInt(id) + 1);
        return id;
    }

    private static String value(@Nullable Element element) {
        return element == null ? "" : element.attribute("w:val", "");
    }
}
