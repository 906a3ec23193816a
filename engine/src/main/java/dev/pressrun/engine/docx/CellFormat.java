package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a cell looks and where it stood in the template.
 *
 * @param filler the paragraph to put in it when all of its own are gone
 */
record CellFormat(PropertyList properties, int column, int span, String filler) {
    private static final List<String> ORDER = List.of(
            "cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign hideMark"
                    .split(" "));

    static PropertyList properties(@Nullable Element source) {
        return PropertyList.of("w:tcPr", ORDER, source);
    }

    static CellFormat of(Element cell) {
        Element kept = new Element("w:pPr");
        List<Element> paragraphs = cell.elements("w:p");
        for (String name : List.of("w:spacing", "w:rPr")) {
            Element property = paragraphs.isEmpty()
                    ? null
                    : paragraphs.get(paragraphs.size() - 1).child("w:pPr", name);
            if (property != null) {
                kept.add(property.copy());
            }
        }
        return new CellFormat(
                properties(cell.child("w:tcPr")),
                Tables.number(cell.attribute(Tables.COLUMN, ""), 0),
                Tables.span(cell),
                new Element("w:p").add(kept).toString());
    }

    String start() {
        return "<w:tc>" + properties.toXml();
    }

    CellFormat with(PropertyList changed) {
        return new CellFormat(changed, column, span, filler);
    }

    CellFormat spanning(int columns) {
        return new CellFormat(properties.withValue("gridSpan", columns), column, columns, filler);
    }
}
