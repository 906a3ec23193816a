package dev.pressrun.engine.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A template, and records that are repeated as often as a measurement needs. */
record Workload(String name, Path template, List<String> sample) {
    private static final int SAMPLE = 5_000;

    static Workload own(String name, Path folder) throws IOException {
        byte[] template =
                switch (name) {
                    case "statement" -> Templates.statement();
                    case "contract" -> Templates.contract();
                    default -> Templates.letter(name.equals("letter"));
                };
        Members members = new Members();
        return new Workload(
                name,
                Files.write(folder.resolve(name + ".docx"), template),
                IntStream.range(0, SAMPLE)
                        .mapToObj(n -> members.next(n, name.equals("statement") ? members.someLoans() : 0))
                        .toList());
    }

    static Workload in(Path folder, String name) throws IOException {
        return new Workload(name, folder.resolve(name + ".docx"), Files.readAllLines(folder.resolve(name + ".jsonl")));
    }

    Path records(int count, Path folder) throws IOException {
        Path file = folder.resolve(name + "-" + count + ".jsonl");
        if (!Files.exists(file)) {
            try (BufferedWriter out = Files.newBufferedWriter(file)) {
                for (int n = 0; n < count; n++) {
                    out.append(sample.get(n % sample.size())).append('\n');
                }
            }
        }
        return file;
    }
}
