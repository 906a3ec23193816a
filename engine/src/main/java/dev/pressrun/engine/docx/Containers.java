package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.List;
import java.util.Objects;

/** Makes the container that stands for an element. */
final class Containers {
    private final MarkupCompiler markup;

    Containers(MarkupCompiler markup) {
        this.markup = markup;
    }

    static boolean isProperty(Element element) {
        return (element.name().startsWith("w:") && element.name().endsWith("Pr"))
                || element.is("w:tblGrid")
                || element.is("w:tblPrEx")
                || element.is("w:fldData");
    }

    Container of(Element element, Container parent) {
        return switch (element.name()) {
            case "w:p" -> paragraph(element, parent);
            case "w:tbl" -> table(element, parent);
            case "w:tr" ->
                new Container.Row(
                        parent,
                        start(element),
                        Tables.number(element.child("w:trPr", "w:gridBefore"), 0),
                        Tables.number(element.child("w:trPr", "w:gridAfter"), 0));
            case "w:tc" -> new Container.Cell(parent, CellFormat.of(element));
            default ->
                new Container.Wrapper(
                        parent,
                        parent.holds,
                        start(element),
                        Markup.of("</" + element.name() + ">"),
                        element.is("w:hyperlink"));
        };
    }

    Container paragraph(Element paragraph, Container parent) {
        boolean optional = paragraph.attribute(Paragraphs.OPTIONAL) != null;
        if (Paragraphs.section(paragraph) == null) {
            return new Container.Paragraph(parent, start(paragraph), null, optional);
        }
        Element without = Paragraphs.emptyLike(paragraph);
        without.descendants("w:sectPr").forEach(Node::remove);
        return new Container.Paragraph(parent, start(without), start(paragraph), optional);
    }

    private Container table(Element table, Container parent) {
        if (table.attribute(Tables.ELASTIC) == null) {
            return new Container.Table(parent, start(table), null);
        }
        Element grid = Objects.requireNonNullElse(table.child("w:tblGrid"), new Element("w:tblGrid"));
        List<Integer> widths = grid.elements("w:gridCol").stream()
                .map(column -> Tables.number(column.attribute("w:w", ""), 0))
                .toList();
        return new Container.Table(parent, markup.start(table, table.elements("w:tblPr")), widths);
    }

    private Markup start(Element element) {
        return markup.start(
                element,
                element.elements().stream().filter(Containers::isProperty).toList());
    }
}
