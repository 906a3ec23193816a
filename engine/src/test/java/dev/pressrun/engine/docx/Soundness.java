package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The faults for which Word refuses or repairs a file. */
final class Soundness {
    private static final Map<String, Set<String>> PARENTS = Map.of(
            "w:p", Set.of("w:body", "w:hdr", "w:ftr", "w:tc", "w:txbxContent", "w:footnote", "w:endnote"),
            "w:tbl", Set.of("w:body", "w:hdr", "w:ftr", "w:tc", "w:txbxContent", "w:footnote", "w:endnote"),
            "w:tr", Set.of("w:tbl"),
            "w:tc", Set.of("w:tr"),
            "w:r", Set.of("w:p"),
            "w:t", Set.of("w:r"));
    private static final Set<String> WRAPPERS =
            Set.of("w:sdt", "w:sdtContent", "w:hyperlink", "w:smartTag", "w:fldSimple");

    private final OpcPackage parts;
    private final List<String> faults = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();

    private Soundness(OpcPackage parts) {
        this.parts = parts;
    }

    static List<String> faults(OpcPackage parts) {
        Soundness soundness = new Soundness(parts);
        for (String part : parts.names()) {
            soundness.require(parts.types().of(part) != null, part + " has no content type");
            parts.relationships(part)
                    .forEach(link ->
                            soundness.require(link.external() || parts.has(link.target()), link + " leads nowhere"));
            if (part.endsWith(".xml")) {
                soundness.check(part, parts.xml(part));
            }
        }
        return soundness.faults;
    }

    private void check(String part, Element root) {
        Set<String> links =
                parts.relationships(part).stream().map(Relationship::id).collect(Collectors.toSet());
        int openFields = 0;
        for (Element element : root.descendants(Element.class)) {
            element.attributes()
                    .forEach((name, value) ->
                            require(!name.startsWith("r:") || links.contains(value), "no link " + value));
            checkPlace(element);
            checkContent(element);
            String mark = element.attribute("w:fldCharType", "");
            require(
                    openFields > 0 || mark.equals("begin") || (mark.isEmpty() && !element.is("w:instrText")),
                    "stray " + element);
            openFields += mark.equals("begin") ? 1 : mark.equals("end") ? -1 : 0;
        }
        require(openFields == 0, "a field is not closed");
        require(idsOf(root, "w:bookmarkStart").equals(idsOf(root, "w:bookmarkEnd")), "bookmarks are unpaired");
        if (part.equals(parts.main())) {
            List<String> notes = new ArrayList<>();
            for (String holder : parts.related(part, "footnotes")) {
                parts.xml(holder).elements().stream()
                        .filter(NoteKind::isOrdinary)
                        .forEach(note -> notes.add(note.attribute("w:id")));
            }
            require(
                    idsOf(root, "w:footnoteReference")
                            .equals(notes.stream().sorted().toList()),
                    "notes and references differ");
        }
    }

    private void checkPlace(Element element) {
        if (PARENTS.containsKey(element.name())) {
            require(
                    PARENTS.get(element.name()).contains(holder(element).name()),
                    element.name() + " in " + holder(element).name());
        }
    }

    private void checkContent(Element element) {
        switch (element.name()) {
            case "w:tbl" -> checkTable(element);
            case "w:tr" -> require(!own(element, "w:tc").isEmpty(), "a row is empty");
            case "w:tc", "w:txbxContent", "w:footnote" -> {
                List<Element> blocks = own(element, "w:p", "w:tbl");
                require(
                        !blocks.isEmpty() && blocks.get(blocks.size() - 1).is("w:p"),
                        element.name() + " ends in no paragraph");
            }
            case "w:hyperlink" -> require(element.descendants("w:hyperlink").isEmpty(), "links nest");
            case "wp:docPr" -> require(ids.add("drawing " + element.attribute("id")), "drawings share an id");
            case "w:id" -> require(ids.add("control " + element.attribute("w:val")), "controls share an id");
            case "w:style" -> require(ids.add("style " + element.attribute("w:styleId")), "styles share an id");
            case "w:num" -> require(ids.add("list " + element.attribute("w:numId")), "lists share an id");
            case "w:bookmarkStart" ->
                require(
                        ids.add("bookmark " + element.attribute("w:id"))
                                && ids.add("name " + element.attribute("w:name")),
                        "bookmarks share an id or a name");
            default -> {}
        }
    }

    private void checkTable(Element table) {
        List<Element> rows = own(table, "w:tr");
        require(!rows.isEmpty(), "a table is empty");
        for (Element row : rows) {
            int columns = own(row, "w:tc").stream().mapToInt(Tables::span).sum();
            require(columns <= table.child("w:tblGrid").elements().size(), "a row is wider than its grid");
        }
    }

    private static List<Element> own(Element holder, String... names) {
        return holder.descendants(Element.class).stream()
                .filter(inner -> List.of(names).contains(inner.name()) && holder(inner) == holder)
                .toList();
    }

    private static Element holder(Element element) {
        return WRAPPERS.contains(element.container().name()) ? holder(element.container()) : element.container();
    }

    private static List<String> idsOf(Element root, String name) {
        return root.descendants(name).stream()
                .map(element -> element.attribute("w:id"))
                .sorted()
                .toList();
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
