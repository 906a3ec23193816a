package dev.pressrun.engine.records;

import dev.pressrun.engine.value.Row;
import dev.pressrun.engine.value.TypedCell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one worksheet. */
final class SheetRows implements RawRow.Source {
    private final WorkbookPart part;
    private final SharedStrings strings;
    private final CellFormats formats;
    private long line;

    SheetRows(WorkbookPart part, SharedStrings strings, CellFormats formats) {
        this.part = part;
        this.strings = strings;
        this.formats = formats;
    }

    @Override
    public @Nullable RawRow next() throws IOException {
        try {
            for (String name; (name = part.nextIn(0)) != null; ) {
                // Deeper down, the anchors of pictures and controls have rows too.
                if (name.equals("row") && part.depth() == 3) {
                    return row();
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw Workbook.damaged();
        }
    }

    private RawRow row() throws IOException, XMLStreamException {
        line = part.attribute("r").isEmpty() ? line + 1 : Long.parseLong(part.attribute("r"));
        List<Object> cells = new ArrayList<>();
        long chars = 0;
        int depth = part.depth();
        for (String name; (name = part.nextIn(depth)) != null; ) {
            if (name.equals("c")) {
                int column = column(part.attribute("r"), cells.size());
                Object cell = cell();
                chars += cell.toString().length();
                if (chars > Limits.ROW_CHARS || column >= Limits.COLUMNS) {
                    return new RawRow(
                            line,
                            List.of(),
                            column >= Limits.COLUMNS
                                    ? Limits.exceeded("the row", Limits.COLUMNS, "cells")
                                    : Limits.exceeded("the row", Limits.ROW_CHARS, "characters"));
                }
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, cell);
            }
        }
        return new RawRow(line, cells, null);
    }

    private static int column(String reference, int next) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column == 0 ? next : column - 1;
    }

    private Object cell() throws IOException, XMLStreamException {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String value = "";
        boolean formula = false;
        int depth = part.depth();
        for (String name; (name = part.nextIn(depth)) != null; ) {
            formula |= name.equals("f");
            if (name.equals("v")) {
                value = part.text();
            } else if (name.equals("is")) {
                value = part.richText();
            }
        }
        if (value.isEmpty()) {
            return formula && !type.equals("str") ? Row.NOT_CALCULATED : "";
        }
        int styleIndex = style.isEmpty() ? 0 : Integer.parseInt(style);
        return switch (type) {
            case "s" -> strings.get(Long.parseLong(value.strip()));
            case "inlineStr", "e" -> value;
            case "str" -> WorkbookPart.unescaped(value);
            case "b" ->
                value.equals("1") || value.equalsIgnoreCase("true")
                        ? new TypedCell("TRUE", true)
                        : new TypedCell("FALSE", false);
            case "d" -> formats.isoDate(value, styleIndex);
            default -> formats.number(value.strip(), styleIndex);
        };
    }
}
