package dev.pressrun.engine.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code scripts/bench} runs, from the root of the checkout. */
final class Benchmark {

    private Benchmark() {}

    /** @param arguments a scratch folder, the size, a folder of workloads or nothing, and the sections */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        List<Workload> workloads = new ArrayList<>();
        for (String name : List.of("letter", "statement", "contract")) {
            workloads.add(
                    arguments[2].isEmpty() ? Workload.own(name, folder) : Workload.in(Path.of(arguments[2]), name));
        }
        Measurements measure = new Measurements(workloads, folder, Double.parseDouble(arguments[1]));
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java "
                + Runtime.version().feature() + ", size " + arguments[1] + "\n\n" + Measurements.HEADING);
        for (String section : List.of(arguments).subList(3, arguments.length)) {
            switch (section) {
                case "docx" -> measure.docx();
                case "pdf" -> measure.pdf();
                case "files" -> measure.files();
                case "up" -> measure.up();
                case "memory" -> measure.memory();
                case "rows" -> measure.rows();
                default -> throw new IllegalArgumentException("there is no section " + section);
            }
        }
    }
}
