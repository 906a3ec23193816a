package dev.pressrun.engine.bench;

import dev.pressrun.engine.Engine;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The sections of the benchmark. Each prints rows of one Markdown table. */
final class Measurements {
    static final String HEADING =
            "| Measurement | Pressrun | Compared with | | Ratio | Target |\n" + "| --- | --: | --- | --: | --: | --- |";

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final String SMALL_HEAP = "-Xmx512m";
    private static final Map<String, Double> DOCX_TARGETS = Map.of("letter", 50.0, "statement", 20.0, "contract", 15.0);
    private static final Map<String, Double> PDF_TARGETS = Map.of("letter", 3.0, "statement", 1.6, "contract", 1.0);
    private static final Map<String, Integer> PDF_COUNTS = Map.of("letter", 3_000, "statement", 800, "contract", 240);
    private static final Map<String, Integer> PEER_COUNTS = Map.of("letter", 200, "statement", 140, "contract", 60);

    private final List<Workload> workloads;
    private final Workload letter;
    private final Path folder;
    private final double size;
    private final Commands commands;
    private double pdfLetters;
    private double docxtplLetters;

    Measurements(List<Workload> workloads, Path folder, double size) {
        this.workloads = workloads;
        this.letter = workloads.get(0);
        this.folder = folder;
        this.size = size;
        this.commands = new Commands(folder);
    }

    void docx() throws Exception {
        double seconds = Math.max(0.2, 3 * size);
        for (Workload workload : workloads) {
            String what = "DOCX, warm, one core: " + workload.name();
            double ours = commands.onOneCore(commands.warm("pressrun", workload, seconds));
            double docxtpl = commands.onOneCore(commands.docxtpl(workload, seconds));
            row(what, ours, "docxtpl", docxtpl, DOCX_TARGETS.get(workload.name()));
            row(what, ours, "docx4j", commands.onOneCore(commands.warm("docx4j", workload, seconds)), 0);
        }
    }

    void pdf() throws Exception {
        List<Double> peer = new ArrayList<>();
        try (PoolPeer pool = new PoolPeer(CORES, folder)) {
            for (Workload workload : workloads) {
                peer.add(pool.rate(documents(workload, scaled(PEER_COUNTS.get(workload.name())))));
            }
        }
        for (int i = 0; i < workloads.size(); i++) {
            Workload workload = workloads.get(i);
            int count = scaled(PDF_COUNTS.get(workload.name()));
            double ours = i == 0 ? pdfLetters() : commands.render("", workload, count, "--format", "pdf");
            String what = text("PDF, whole `render`: %s, %,d", workload.name(), count);
            row(what, ours, "warm JODConverter pool", peer.get(i), PDF_TARGETS.get(workload.name()));
        }
        cost("PDF", pdfLetters());
    }

    void files() throws Exception {
        int count = scaled(50_000);
        double ours = commands.render("", letter, count);
        row(
                text("DOCX files, whole `render`: letter, %,d", count),
                ours,
                CORES + " docxtpl processes",
                docxtplLetters(),
                20);
        cost("DOCX", ours);
    }

    void up() throws Exception {
        int pdfs = scaled(PDF_COUNTS.get("letter"));
        int zipped = scaled(50_000);
        double render = pdfLetters();
        double docxtpl = docxtplLetters();
        try (LocalSystem system = new LocalSystem(commands, folder, "")) {
            system.submit(letter, Math.max(1, pdfs / 5), "--format", "pdf");
            row(
                    text("PDF through `up`: letter, %,d", pdfs),
                    system.submit(letter, pdfs, "--format", "pdf"),
                    "`render`",
                    render,
                    0.8);
            system.submit(letter, Math.max(1, zipped / 5), "--zip");
            double ours = system.submit(letter, zipped, "--zip");
            row(text("DOCX `--zip` through `up`: letter, %,d", zipped), ours, CORES + " docxtpl processes", docxtpl, 5);
        }
    }

    /** With its logo, a million letters would be 30 GB, and the disk is not what this measures. */
    void memory() throws Exception {
        Workload plain = Workload.own("letter-without-logo", folder);
        int few = scaled(100_000);
        int many = scaled(1_000_000);
        String against = text("the same, %,d", few);
        double before = commands.render(SMALL_HEAP, plain, few, "--zip");
        double after = commands.render(SMALL_HEAP, plain, many, "--zip");
        row(text("`render --zip` in 512 MB: %,d", many), after, against, before, 0.9);
        try (LocalSystem system = new LocalSystem(commands, folder, SMALL_HEAP)) {
            before = system.submit(plain, few, "--zip");
            after = system.submit(plain, many, "--zip");
            row(text("`--zip` through `up`, all of it in 512 MB: %,d", many), after, against, before, 0.9);
        }
    }

    void rows() throws IOException {
        int few = scaled(10_000);
        int many = scaled(100_000);
        try (Engine engine = new Engine(1)) {
            Path file = Workload.own("statement", folder).template();
            Template template = engine.compile(TemplateFiles.open(file), RunOptions.DEFAULT);
            double ours = rowsASecond(template, many);
            row(text("Rows of one table of %,d", many), ours, text("one of %,d", few), rowsASecond(template, few), 0.8);
        }
    }

    private double rowsASecond(Template template, int rows) throws IOException {
        Path record = Files.writeString(folder.resolve("rows.jsonl"), new Members().next(1, rows));
        long best = Long.MAX_VALUE;
        for (int round = 0; round < 6; round++) {
            long began = System.nanoTime();
            WarmEngine.render(template, record, outcome -> {});
            best = Math.min(best, System.nanoTime() - began);
        }
        return rows * 1e9 / best;
    }

    private double pdfLetters() throws Exception {
        if (pdfLetters == 0) {
            pdfLetters = commands.render("", letter, scaled(PDF_COUNTS.get("letter")), "--format", "pdf");
        }
        return pdfLetters;
    }

    private double docxtplLetters() throws Exception {
        if (docxtplLetters == 0) {
            docxtplLetters = commands.docxtplToFiles(letter, CORES, Math.max(0.2, 5 * size));
        }
        return docxtplLetters;
    }

    private List<Path> documents(Workload workload, int count) throws IOException {
        List<byte[]> made = new ArrayList<>();
        try (Engine engine = new Engine(1)) {
            WarmEngine.render(
                    engine.compile(TemplateFiles.open(workload.template()), RunOptions.DEFAULT),
                    workload.records(count, folder),
                    outcome -> made.add(outcome.documents().get(0).content()));
        }
        List<Path> files = new ArrayList<>();
        for (byte[] docx : made) {
            files.add(Files.write(folder.resolve(workload.name() + "-" + files.size() + ".docx"), docx));
        }
        return files;
    }

    private int scaled(int count) {
        return (int) Math.max(2, Math.round(count * size));
    }

    private static void cost(String format, double rate) {
        System.out.println(
                text("| A million letters as %s | %.2f core-hours | | | | |", format, CORES * 1e6 / rate / 3600));
    }

    private static void row(String what, double ours, String against, double theirs, double target) {
        double ratio = ours / theirs;
        String verdict = target == 0 ? "" : target + "x, " + (ratio >= target ? "met" : "MISSED");
        System.out.println(
                text("| %s | %,.1f/s | %s | %,.1f/s | %.2fx | %s |", what, ours, against, theirs, ratio, verdict));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
