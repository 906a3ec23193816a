package dev.pressrun.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.docx.WordFile;
import dev.pressrun.engine.records.RecordSource;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Times reading and slicing as the scheduler does it. {@code scripts/bench-records} runs it in a small heap. */
final class RecordsBenchmark {
    private static final int SLICE_ORDERS = 1000;
    private static final List<String> COLUMNS = List.of("account", "name", "street", "town", "balance", "due");

    private RecordsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        TemplateFiles letter = TemplateFiles.of(
                "letter.docx",
                WordFile.of("{{ name }} owes {{ balance }} by {{ due }}").bytes());
        System.out.printf(
                "heap: %d MB%n%-24s %10s %8s %8s %16s%n",
                Runtime.getRuntime().maxMemory() >> 20, "source", "rows", "seconds", "CPU", "time a row, 100k=1");
        try (Engine engine = new Engine(1)) {
            Template plain = engine.compile(letter, RunOptions.DEFAULT);
            Template grouped = engine.compile(
                    letter,
                    RunOptions.builder().groupBy("town").name("{{ name }}").build());
            Path small = csv(folder, 100_000);
            Path large = csv(folder, 1_000_000);
            compare("CSV", plain, small, large, 1_000_000);
            compare("CSV, grouped and named", grouped, small, large, 1_000_000);
            compare("XLSX", plain, xlsx(folder, 100_000), xlsx(folder, 500_000), 500_000);
        }
    }

    private static void compare(String label, Template template, Path small, Path large, int largeRows) {
        slice(template, small);
        double base = report(label, template, small, 100_000, 0);
        report(label, template, large, largeRows, base);
    }

    private static double report(String label, Template template, Path file, int rows, double base) {
        Duration cpu = cpu();
        long start = System.nanoTime();
        slice(template, file);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%-24s %,10d %8.2f %8.2f %16.2f%n",
                label,
                rows,
                seconds,
                cpu().minus(cpu).toMillis() / 1e3,
                base == 0 ? 1 : seconds / rows / base);
        return seconds / rows;
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private static void slice(Template template, Path file) {
        try (Intake intake = template.intake(RecordSource.file(file))) {
            List<Order> orders = new ArrayList<>();
            while (intake.hasNext()) {
                orders.add(intake.next());
                if (orders.size() == SLICE_ORDERS || !intake.hasNext()) {
                    if (orders.stream().anyMatch(order -> order.records().get(0).failed())
                            || Slices.write(orders).length == 0) {
                        throw new IllegalStateException("a record of " + file + " was not read");
                    }
                    orders.clear();
                }
            }
        }
    }

    /** The rows of one town lie far apart. */
    private static List<String> texts(int row, int rows) {
        return List.of("A-" + row, "Zoë Berg " + row, row % 200 + " Mill Lane " + row, "Town " + row % (rows / 4));
    }

    private static Path csv(Path folder, int rows) throws IOException {
        Path file = folder.resolve(rows + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(",", COLUMNS) + "\r\n");
            for (int row = 0; row < rows; row++) {
                out.write(String.join(",", texts(row, rows)) + "," + row % 9000 + ".25," + (row % 28 + 1)
                        + "/03/2027\r\n");
            }
        }
        return file;
    }

    /** As Excel saves it: all text is in the table of shared strings, and numbers and dates have formats. */
    private static Path xlsx(Path folder, int rows) throws IOException {
        Path file = folder.resolve(rows + ".xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            String link = "<Relationship Id='%1$s' Type='urn:x/%1$s' Target='%1$s.xml'/>";
            part(zip, "_rels/.rels", "Relationships", Stream.of(link.formatted("officeDocument")));
            part(
                    zip,
                    "_rels/officeDocument.xml.rels",
                    "Relationships",
                    Stream.of("worksheet", "styles", "sharedStrings").map(link::formatted));
            part(
                    zip,
                    "officeDocument.xml",
                    "workbook",
                    Stream.of("<sheets><sheet name='Data' id='worksheet'/></sheets>"));
            part(
                    zip,
                    "styles.xml",
                    "styleSheet",
                    Stream.of("<cellXfs><xf numFmtId='0'/><xf numFmtId='4'/><xf numFmtId='15'/></cellXfs>"));
            Stream<List<String>> strings =
                    Stream.concat(Stream.of(COLUMNS), IntStream.range(0, rows).mapToObj(row -> texts(row, rows)));
            part(
                    zip,
                    "sharedStrings.xml",
                    "sst",
                    strings.map(texts -> "<si><t>" + String.join("</t></si><si><t>", texts) + "</t></si>"));
            Stream<String> body = IntStream.range(0, rows)
                    .mapToObj(row -> "<row>" + shared(COLUMNS.size() + 4 * row, 4) + "<c s='1'><v>" + row % 9000
                            + ".25</v></c><c s='2'><v>" + (46_400 + row % 365) + "</v></c></row>");
            part(
                    zip,
                    "worksheet.xml",
                    "worksheet",
                    Stream.concat(
                            Stream.of("<sheetData><row>" + shared(0, COLUMNS.size()) + "</row>"),
                            Stream.concat(body, Stream.of("</sheetData>"))));
        }
        return file;
    }

    private static String shared(int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(index -> "<c t='s'><v>" + index + "</v></c>")
                .collect(Collectors.joining());
    }

    private static void part(ZipOutputStream zip, String name, String root, Stream<String> content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        PrintWriter out = new PrintWriter(zip, false, UTF_8);
        out.write("<" + root + ">");
        content.forEachOrdered(out::write);
        out.write("</" + root + ">");
        out.flush();
    }
}
