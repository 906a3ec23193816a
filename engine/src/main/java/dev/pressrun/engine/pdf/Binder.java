package dev.pressrun.engine.pdf;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins documents of one family as the sections of one. It uses up their surveys. */
final class Binder {
    private final OpcPackage batch;
    private final String main;
    private final Element root = new Element("w:document");
    private final Element body = new Element("w:body");
    private final Lists lists;
    private final Map<String, List<Object>> shownBefore = new HashMap<>();
    private final Map<ByteBuffer, String> pictures = new HashMap<>();
    private int ids;

    private Binder(Survey first) {
        batch = OpcPackage.read(first.manuscript.bytes());
        main = batch.main();
        batch.relationships(main).removeIf(link -> Survey.OWN_KINDS.contains(link.kind()));
        lists = new Lists(batch);
        first.main.root.elements("w:background").forEach(root::add);
        root.add(body);
    }

    static byte[] bind(List<Survey> records) {
        Binder binder = new Binder(records.get(0));
        for (int i = 0; i < records.size(); i++) {
            binder.add(records.get(i), i);
        }
        // LibreOffice loses bookmarks at the very end of a file, so that end belongs to no record.
        binder.body.add(Markers.tail(records.size(), ++binder.ids)).add(new Element("w:sectPr"));
        binder.lists.save();
        binder.batch.put(binder.main, binder.root);
        binder.batch.prune();
        return binder.batch.toBytes();
    }

    private void add(Survey record, int index) {
        if (record.sections.areUniform()) {
            inheritWhatIsTheSame(record);
        } else {
            shownBefore.clear();
        }
        List<Element> listUses = new ArrayList<>();
        for (Story story : record.stories()) {
            Markers.makeNamesOwn(story, index, () -> ++ids);
            story.elements.stream().filter(element -> element.is("w:numId")).forEach(listUses::add);
        }
        lists.separate(listUses);
        carryLinks(record, record.main, main);
        Markers.markEnds(record, index, () -> ++ids);
        startOnPageOne(record.sections.all().get(0));
        endSection(record);
        record.main.root.attributes().forEach(root.attributes()::putIfAbsent);
        record.body.elements().forEach(body::add);
    }

    /** Loading a header, and above all its picture, costs LibreOffice nearly as much as a letter's text. */
    private void inheritWhatIsTheSame(Survey record) {
        for (Element reference : Sections.references(record.sections.all().get(0))) {
            Story story = record.margins.get(
                    link(record, record.main, reference.attribute("r:id", "")).target());
            if (story == null) {
                throw new Unbatchable("a header is missing");
            }
            List<Object> content = contentOf(record.document, story.part);
            boolean needsOwnNames =
                    story.fields.stream().anyMatch(field -> !field.name().equals("PAGE"))
                            || story.elements.stream().anyMatch(Binder::pointsIntoItsRecord);
            if (content.equals(shownBefore.put(Sections.slot(reference), content))
                    && !needsOwnNames
                    && Sections.slot(reference).endsWith("default")) {
                reference.remove();
            }
        }
    }

    private static boolean pointsIntoItsRecord(Element element) {
        return element.is("w:numId") || element.is("w:bookmarkStart") || element.attribute("w:anchor") != null;
    }

    private static List<Object> contentOf(OpcPackage document, String part) {
        List<Object> content = new ArrayList<>(document.relationships(part));
        document.reachableFrom(part).forEach(reached -> content.add(ByteBuffer.wrap(document.bytes(reached))));
        return content;
    }

    private void carryLinks(Survey record, Story story, String into) {
        for (Element element : story.elements) {
            if (element.parent() != null && !element.attributes().isEmpty()) {
                element.attributes()
                        .replaceAll((name, id) -> (name.startsWith("r:") || name.equals("o:relid")) && !id.isEmpty()
                                ? carry(record, link(record, story, id), into)
                                : id);
            }
        }
    }

    private String carry(Survey record, Relationship link, String into) {
        String id = "own" + ++ids;
        if (link.kind().equals("printerSettings")) {
            return link.id();
        }
        Unbatchable.when(!Survey.OWN_KINDS.contains(link.kind()), "it has a part of the kind " + link.kind());
        String target = link.target();
        Story margin = record.margins.get(target);
        if (margin != null) {
            target = "word/" + id + ".xml";
            // Sections of one record may share a header, so its own tree keeps the old links.
            Story copy = new Story(margin.part, margin.root.copy());
            carryLinks(record, copy, target);
            batch.put(target, copy.root);
        } else if (!link.external()) {
            byte[] picture = record.document.bytes(target);
            String name = "word/media/" + id + target.replaceFirst("^.*?(\\.\\w+)?$", "$1");
            target = pictures.computeIfAbsent(ByteBuffer.wrap(picture), first -> name);
            batch.put(target, picture);
        }
        if (!link.external()) {
            batch.types().set(target, String.valueOf(record.document.types().of(link.target())));
        }
        batch.relationships(into).add(new Relationship(id, link.type(), target, link.external()));
        return id;
    }

    private static Relationship link(Survey record, Story story, String id) {
        return record.document.relationships(story.part).stream()
                .filter(link -> link.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Unbatchable("it refers to a part that it does not hold"));
    }

    private static void startOnPageOne(Element section) {
        section.elements("w:type").forEach(Element::remove);
        if (section.child("w:pgNumType") == null) {
            section.add(new Element("w:pgNumType"));
        }
        section.elements("w:pgNumType").forEach(numbers -> numbers.set("w:start", "1"));
    }

    /** LibreOffice drops an empty paragraph that ends a section. In a record's own paragraph it moves the bookmarks. */
    private static void endSection(Survey record) {
        Element properties = new Element("w:pPr");
        record.body.elements("w:sectPr").forEach(properties::add);
        record.body.add(new Element("w:p").add(properties));
    }
}
