package dev.pressrun.engine.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Slices;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.docx.WordFile;
import dev.pressrun.engine.format.Formatting;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.legacy.Disguised;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.RecordSource;
import dev.pressrun.engine.signature.Signature;
import dev.pressrun.engine.xml.Xml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Takes any input down the paths that users' input takes. */
final class Feeds {
    private static final Engine ENGINE = new Engine(1);
    private static final Library LIBRARY = Formatting.addTo(Library.standard());
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2027-01-31T09:00Z");
    private static final RunOptions OPTIONS = RunOptions.builder().now(NOW).build();
    private static final Map<String, Object> RECORD = new TreeMap<>(Map.of(
            "name",
            "Zoë Adams",
            "n",
            new BigDecimal("1234.5"),
            "day",
            LocalDate.of(2027, 2, 28),
            "rows",
            List.of(Map.of("a", 2L, "b", "two"), Map.of("a", 1L, "b", ""))));
    private static final Template ANY_RECORD = compile(WordFile.of(
                    "{% if a %}{{ a }} {{ a|float + 1 }}{% endif %}{% if b %}{% for x in b %}{{ x }}{% endfor %}{% endif %}")
            .bytes());

    private Feeds() {}

    static void jinja(String source) {
        Program program = Program.ofText(source, "fuzz", Delimiters.DEFAULT, LIBRARY);
        program.uses();
        program.text(new Render(RECORD, new Environment(Missing.ERROR, Locale.US, NOW)));
    }

    static void records(byte[] file) {
        render(ANY_RECORD, RecordSource.stream("fuzz", new ByteArrayInputStream(file)));
    }

    static void sheet(String formatAndRows) {
        String[] halves = (formatAndRows + "\n").split("\n", 2);
        String type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String link = "<Relationship Id='%1$s' Type='" + type + "/%1$s' Target='%1$s.xml'/>";
        records(zip(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "_rels/.rels",
                "<Relationships><Relationship Id='r' Type='" + type
                        + "/officeDocument' Target='xl/workbook.xml'/></Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + type + "'><sheets><sheet name='s' r:id='worksheet'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link.formatted("worksheet") + link.formatted("styles")
                        + link.formatted("sharedStrings") + "</Relationships>",
                "xl/sharedStrings.xml",
                "<sst><si><t>a</t></si><si><t>b</t></si></sst>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode=\"" + Xml.escape(halves[0])
                        + "\"/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/worksheet.xml",
                "<worksheet><sheetData><row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>" + halves[1]
                        + "</sheetData></worksheet>")));
    }

    static void body(String xml) {
        document(WordFile.of("<w:p/>" + xml).bytes());
    }

    static void fields(String braced) {
        var runs = new StringBuilder();
        for (String piece : braced.split("(?=[{}])|(?<=[{}])", -1)) {
            runs.append(
                    switch (piece) {
                        case "{" -> WordFile.fieldMark("begin");
                        case "}" -> WordFile.fieldMark("end");
                        default -> "<w:r><w:instrText>" + Xml.escape(piece) + "</w:instrText></w:r>";
                    });
        }
        body("<w:p>" + runs + "</w:p>");
    }

    static void upload(byte[] file) {
        byte[] document = TemplateFiles.of("fuzz", file).document();
        Signature kind = Signature.of(document);
        if (kind.needsConversion()) {
            Disguised.of(document, kind);
        } else {
            document(document);
        }
    }

    private static void document(byte[] docx) {
        render(compile(docx), RecordSource.of("fuzz", List.of(RECORD)));
    }

    private static Template compile(byte[] docx) {
        return ENGINE.compile(TemplateFiles.of("fuzz.docx", docx), OPTIONS);
    }

    /** By way of a slice, as a worker gets them. */
    private static void render(Template template, RecordSource source) {
        List<Order> orders = new ArrayList<>();
        try (Intake intake = template.intake(source)) {
            intake.forEachRemaining(orders::add);
        }
        template.render(Slices.read(Slices.write(orders)).iterator(), outcome -> outcome.documents()
                .forEach(document -> requireWellFormed(document.content())));
    }

    private static void requireWellFormed(byte[] docx) {
        try {
            OpcPackage made = OpcPackage.read(docx);
            made.xml(made.main());
        } catch (ProblemException e) {
            throw new AssertionError("a rendered document cannot be read", e);
        }
    }

    private static byte[] zip(Map<String, String> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
