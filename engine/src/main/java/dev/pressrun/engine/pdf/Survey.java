package dev.pressrun.engine.pdf;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a document uses. Making one throws {@link Unbatchable} at the first thing that is not known to be safe. */
final class Survey {
    /** What each record brings along. All other parts are shared by a batch, and must be the same. */
    static final Set<String> OWN_KINDS = Set.of("header", "footer", "image", "hdphoto", "hyperlink");
    /** The properties that may differ within a batch, with their names in a PDF. */
    static final Map<String, String> PROPERTIES =
            Map.of("dc:title", "Title", "dc:subject", "Subject", "dc:creator", "Author");

    final Manuscript manuscript;
    final OpcPackage document;
    final Story main;
    final Element body;
    final Map<String, Story> margins = new LinkedHashMap<>();
    final Sections sections;
    final Map<String, String> properties = new TreeMap<>();

    private final Set<String> features = new TreeSet<>();
    private final String beginning;
    private final String ending;

    Survey(Manuscript manuscript, boolean isTemplate) {
        this.manuscript = manuscript;
        document = manuscript.document();
        main = new Story(document.main(), document.xml(document.main()));
        Element found = main.root.child("w:body");
        if (found == null || found.child("w:sectPr") == null) {
            throw new Unbatchable("it has no page settings");
        }
        body = found;
        for (String kind : List.of("header", "footer")) {
            document.related(main.part, kind).forEach(part -> margins.put(part, new Story(part, document.xml(part))));
        }
        stories().forEach(story -> story.check(features, isTemplate));
        sections = new Sections(named("w:sectPr"), hasEvenHeaders());
        sections.check(stories().stream().anyMatch(Story::countsPages));
        Unbatchable.when(blocks().isEmpty(), "it is empty");
        beginning = edge(blocks().get(0), true);
        ending = edge(blocks().get(blocks().size() - 1), false);
        if (isTemplate) {
            checkLists(new Lists(document));
        }
    }

    List<Story> stories() {
        List<Story> stories = new ArrayList<>(List.of(main));
        stories.addAll(margins.values());
        return stories;
    }

    /** The paragraphs, tables and content controls of the body. */
    List<Element> blocks() {
        return body.elements().stream()
                .filter(block -> block.is("w:p") || block.is("w:tbl") || block.is("w:sdt"))
                .toList();
    }

    void checkLists(Lists lists) {
        stories().forEach(story -> story.elements.stream()
                .filter(element -> element.is("w:p"))
                .forEach(lists::check));
    }

    /** Documents that may share a batch have the same. It also reads {@link #properties}. */
    List<Object> family() {
        List<Object> shared = new ArrayList<>(List.of(sections.slots(), manuscript.hasLargePicture()));
        main.root.elements("w:background").forEach(background -> shared.add(background.toString()));
        for (Relationship link : document.relationships(main.part)) {
            if (!OWN_KINDS.contains(link.kind()) && document.has(link.target())) {
                document.reachableFrom(link.target())
                        .forEach(part -> shared.add(ByteBuffer.wrap(document.bytes(part))));
            }
        }
        // A bound content control shows a property, so then each must be the same.
        boolean bound = features.contains("w:dataBinding");
        for (Relationship link : document.relationships("")) {
            if (link.kind().equals("core-properties") && !bound && document.has(link.target())) {
                document.xml(link.target()).elements().forEach(property -> readProperty(property, shared));
            } else if (bound && link.kind().endsWith("properties") && document.has(link.target())) {
                shared.add(ByteBuffer.wrap(document.bytes(link.target())));
            }
        }
        return shared;
    }

    /** Documents for which one sample speaks have the same. */
    String shape(Survey previous, int pages) {
        return new Digest()
                .add(features + previous.ending + beginning + ending
                        + sections.all().size() + " " + Math.min(pages, 3))
                .hex();
    }

    private void readProperty(Element property, List<Object> shared) {
        if (PROPERTIES.containsKey(property.name()) && !property.text().isEmpty()) {
            properties.put(property.name(), property.text());
            shared.add(property.name());
        } else if (!property.name().startsWith("dcterms:")) {
            shared.add(property.toString());
        }
    }

    /** A record meets its neighbours in its first and last block, so these get a closer look. */
    private static String edge(Element block, boolean first) {
        String which = first ? "begins" : "ends";
        Unbatchable.when(!first && !block.is("w:p"), "it does not end with a plain paragraph");
        Element paragraph = block.is("w:p") ? block : firstParagraph(block);
        Unbatchable.when(
                paragraph.child("w:pPr", "w:framePr") != null || block.child("w:tblPr", "w:tblpPr") != null,
                "it " + which + " with a frame or a floating table");
        Unbatchable.when(
                paragraph.child("w:pPr", "w:sectPr") != null
                        || paragraph.descendants("w:br").stream()
                                .anyMatch(end -> end.attribute("w:type", "").matches("page|column")),
                "it " + which + " with a page or section break");
        return block.name() + paragraph.child("w:pPr") + (paragraph.child("w:r") == null);
    }

    static Element firstParagraph(Element block) {
        return block.descendants("w:p").stream().findFirst().orElseThrow(() -> new Unbatchable("a table is empty"));
    }

    private List<Element> named(String name) {
        return main.elements.stream().filter(element -> element.is(name)).toList();
    }

    private boolean hasEvenHeaders() {
        return document.related(main.part, "settings").stream()
                .anyMatch(part -> Sections.isOn(document.xml(part), "w:evenAndOddHeaders"));
    }
}
