package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.spill.Spool;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the parts of an XLSX file and the sheet with the records, and loads it. */
final class Workbook {
    private final ZipFile zip;
    private final long limit;
    private final Loading loading;
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean from1904;

    private record Sheet(String name, String part, boolean hidden) {}

    private Workbook(ZipFile zip, long limit, Loading loading) {
        this.zip = zip;
        this.limit = limit;
        this.loading = loading;
    }

    static void load(Spool content, Loading loading) throws IOException {
        SeekableByteChannel channel = content.channel();
        ZipFile zip;
        try {
            zip = ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException e) {
            throw damaged();
        }
        try (zip;
                SharedStrings strings = new SharedStrings()) {
            new Workbook(zip, Limits.unpacked(content.size()), loading).load(strings);
        } catch (XMLStreamException | ZipException | NumberFormatException e) {
            throw damaged();
        }
    }

    static ProblemException damaged() {
        return Loading.unusable("the workbook is damaged or cut short");
    }

    private void load(SharedStrings strings) throws IOException, XMLStreamException {
        String main = relationships("").getOrDefault("officeDocument", "");
        if (!main.endsWith(".xml") || !readSheets(main)) {
            throw Loading.unusable("this is "
                    + (main.contains("word/")
                            ? "a Word document"
                            : zip.getEntry("mimetype") != null
                                    ? "an OpenDocument file"
                                    : main.endsWith(".bin") ? "a binary .xlsb workbook" : "a zip archive")
                    + "; records must be CSV, XLSX, JSON or JSON Lines");
        }
        Map<String, String> parts = relationships(main);
        CellFormats formats = new CellFormats(loading, from1904);
        if (parts.containsKey("sharedStrings")) {
            try (WorkbookPart part = open(parts.get("sharedStrings"))) {
                strings.read(part);
            }
        }
        if (parts.containsKey("styles")) {
            try (WorkbookPart part = open(parts.get("styles"))) {
                formats.read(part);
            }
        }
        Sheet sheet =
                loading.options().sheet() != null ? named(loading.options().sheet()) : likeliest(strings, formats);
        loading.detected()
                .addAll(
                        0,
                        List.of(
                                "XLSX",
                                "sheet \"" + sheet.name() + "\"" + (sheets.size() > 1 ? " of " + sheets.size() : "")));
        try (WorkbookPart part = open(sheet.part())) {
            SheetRows rows = new SheetRows(part, strings, formats);
            Table.load(TableTop.read(rows, loading.options()), rows, false, loading);
        }
    }

    private boolean readSheets(String main) throws IOException, XMLStreamException {
        Map<String, String> parts = relationships(main);
        try (WorkbookPart part = open(main)) {
            for (String name; (name = part.nextIn(0)) != null && sheets.size() < Limits.COLUMNS; ) {
                if (name.equals("workbookPr") && Set.of("1", "true").contains(part.attribute("date1904"))) {
                    from1904 = true;
                } else if (name.equals("sheet")) {
                    sheets.add(new Sheet(
                            part.attribute("name"),
                            parts.getOrDefault("#" + part.attribute("id"), ""),
                            part.attribute("state").endsWith("idden")));
                }
            }
        }
        return !sheets.isEmpty();
    }

    private Sheet named(String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(i -> name.equals(String.valueOf(i + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
                .orElseThrow(() -> Loading.unusable("--sheet names \"" + name + "\", but the sheets are "
                        + sheets.stream().map(Sheet::name).collect(Collectors.joining(", "))));
    }

    /** The first visible sheet with a column that the template reads, or else the first with anything in it. */
    private Sheet likeliest(SharedStrings strings, CellFormats formats) throws IOException, XMLStreamException {
        List<Sheet> visible = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        if (visible.size() == 1) {
            return visible.get(0);
        }
        Sheet firstFilled = null;
        for (Sheet sheet : visible) {
            try (WorkbookPart part = open(sheet.part())) {
                TableTop top = TableTop.read(new SheetRows(part, strings, formats), loading.options());
                if (top.matches() > 0) {
                    return sheet;
                }
                firstFilled = firstFilled == null && top.header() != null ? sheet : firstFilled;
            }
        }
        return firstFilled != null ? firstFilled : sheets.get(0);
    }

    /** The targets of a part's relationships, both by the last word of their type and by "#" and their id. */
    private Map<String, String> relationships(String source) throws IOException, XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + source.substring(folder.length()) + ".rels";
        Map<String, String> targets = new HashMap<>();
        if (entry(name) != null) {
            try (WorkbookPart part = open(name)) {
                while (part.nextIn(0) != null && targets.size() < Limits.COLUMNS) {
                    String target = part.attribute("Target");
                    String path = target.startsWith("/")
                            ? target.substring(1)
                            : (folder + target).replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
                    targets.put("#" + part.attribute("Id"), path);
                    targets.putIfAbsent(
                            part.attribute("Type")
                                    .substring(part.attribute("Type").lastIndexOf('/') + 1),
                            path);
                }
            }
        }
        return targets;
    }

    private @Nullable ZipArchiveEntry entry(String name) {
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    private WorkbookPart open(String name) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entry(name);
        if (entry == null) {
            throw damaged();
        }
        if (entry.getSize() > limit) {
            throw new ProblemException(List.of(Limits.exceeded("the unpacked sheet", limit, "bytes")));
        }
        return new WorkbookPart(zip.getInputStream(entry), entry.getCrc(), limit);
    }
}
