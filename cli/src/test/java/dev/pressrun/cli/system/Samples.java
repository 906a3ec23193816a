package dev.pressrun.cli.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A template, its records and options, for each thing that cutting a run into jobs could get wrong. */
final class Samples {
    private static final String SHEET_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static final Path EXAMPLES = Program.checkout().resolve("examples");

    private Samples() {}

    /** Those made here, and every example. */
    static List<String> kinds() throws IOException {
        try (Stream<Path> examples = Files.list(EXAMPLES)) {
            return Stream.concat(
                            Stream.of("merge fields and a workbook", "labels", "groups and equal names", "a web page"),
                            examples.filter(Files::isDirectory)
                                    .map(example -> example.getFileName().toString()))
                    .toList();
        }
    }

    static List<Object> of(String kind, Path folder) throws IOException {
        return switch (kind) {
            case "a web page" ->
                List.of(
                        Files.writeString(folder.resolve("page.html"), "<h1>Hello, {{ name }}</h1>"),
                        csv(folder, "name", row -> "<b>Reader " + row));
            case "merge fields and a workbook" ->
                List.of(
                        template(
                                folder,
                                field("MERGEREC"),
                                field("MERGEFIELD \"First Name\" \\* Upper"),
                                field("MERGEFIELD Balance \\# \"#,##0.00\""),
                                field("MERGEFIELD Due \\@ \"d MMMM yyyy\""),
                                field("MERGEFIELD Due")),
                        Files.write(folder.resolve("people.xlsx"), workbook()));
            case "labels" ->
                List.of(
                        template(
                                folder,
                                field("MERGEFIELD name"),
                                field("NEXT") + field("MERGEFIELD name"),
                                field("NEXT") + field("MERGEFIELD name")),
                        csv(folder, "name", row -> "Label " + row));
            case "groups and equal names" ->
                List.of(
                        Files.write(
                                folder.resolve("template.docx"),
                                Letters.docx(Letters.paragraphs("{{ account }}: {{ rows|sum(attribute='amount') }}"))),
                        csv(folder, "account;amount", row -> "0" + row % 13 + ";" + row + ",50"),
                        "--group-by=account",
                        "--locale=de-DE",
                        "--name=statement");
            default -> example(EXAMPLES.resolve(kind), folder);
        };
    }

    /** With its first records, which are enough for several jobs. */
    private static List<Object> example(Path example, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(example)) {
            Path records = files.filter(file -> file.toString().matches(".*\\.(csv|jsonl)"))
                    .findFirst()
                    .orElseThrow();
            return List.of(
                    example,
                    Files.write(
                            folder.resolve(records.getFileName()),
                            Files.readAllLines(records).stream().limit(24).toList()));
        }
    }

    private static Path template(Path folder, String... paragraphs) throws IOException {
        String body = "<w:p>" + String.join("</w:p><w:p>", paragraphs) + "</w:p>";
        return Files.write(folder.resolve("template.docx"), Letters.docx(body));
    }

    private static String field(String instruction) {
        return "<w:fldSimple w:instr=\"" + instruction.replace("\"", "&quot;")
                + "\"><w:r><w:t>«»</w:t></w:r></w:fldSimple>";
    }

    private static Path csv(Path folder, String header, IntFunction<String> row) throws IOException {
        return Files.writeString(folder.resolve("records.csv"), header + "\n" + rows(row));
    }

    private static String rows(IntFunction<String> row) {
        return IntStream.rangeClosed(2, 32).mapToObj(row).collect(Collectors.joining("\n"));
    }

    private static byte[] workbook() {
        Map<String, String> parts = new HashMap<>(Letters.officeParts(
                "xl/workbook.xml", "spreadsheetml.sheet.main", """
                <workbook xmlns="%s" xmlns:r="%s"><sheets><sheet name="People" sheetId="1" r:id="rId1"/></sheets>
                </workbook>""".formatted(SHEET_NAMESPACE, Letters.OFFICE)));
        parts.put("xl/_rels/workbook.xml.rels", """
                <Relationships xmlns="%1$s"><Relationship Id="rId1" Type="%2$s/worksheet" Target="sheet.xml"/>
                <Relationship Id="rId2" Type="%2$s/styles" Target="styles.xml"/></Relationships>
                """.formatted(Letters.RELATIONSHIPS, Letters.OFFICE));
        parts.put("xl/styles.xml", """
                <styleSheet xmlns="%s"><cellXfs><xf numFmtId="0"/><xf numFmtId="15"/></cellXfs></styleSheet>
                """.formatted(SHEET_NAMESPACE));
        String header = "<row r=\"1\">" + text("First Name") + text("Balance") + text("Due") + "</row>";
        String people = rows(row -> "<row r=\"%d\">%s<c><v>%d.125</v></c><c s=\"1\"><v>%d</v></c></row>"
                .formatted(row, text("Renée " + row), row * 700, 46_400 + row));
        parts.put(
                "xl/sheet.xml",
                "<worksheet xmlns=\"" + SHEET_NAMESPACE + "\"><sheetData>" + header + people
                        + "</sheetData></worksheet>");
        return Letters.zip(parts);
    }

    private static String text(String cell) {
        return "<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>";
    }
}
