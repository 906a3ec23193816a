package dev.pressrun.engine.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.office.TestOffice;
import dev.pressrun.engine.records.RecordSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesInBatchesTest {
    private static final int RECORDS = 4;

    static List<Path> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("../examples"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleGivesTheSamePagesInABatchAsAlone(Path example) throws IOException {
        List<byte[]> documents = documentsOf(example);
        PressStatistics statistics = new PressStatistics();

        List<Pressed> pressed = new PdfPress(TestOffice.POOL, PdfOptions.PLAIN, statistics).press(documents);

        assertThat(statistics.fallBacks()).isZero();
        for (int n = 0; n < RECORDS; n++) {
            byte[] batched = ((Pressed.Pdf) pressed.get(n)).bytes();
            byte[] alone =
                    BatchingTest.alone(documents.get(n), PdfOptions.PLAIN).bytes();
            assertThat(TestOffice.text(batched)).isNotBlank().isEqualTo(TestOffice.text(alone));
            assertThat(Arrays.equals(TestOffice.pixels(batched), TestOffice.pixels(alone)))
                    .isTrue();
            assertThat(batched.length).isLessThan(alone.length * 3 / 2);
        }
    }

    private static List<byte[]> documentsOf(Path example) throws IOException {
        List<byte[]> documents = new ArrayList<>();
        try (Stream<Path> files = Files.list(example);
                Engine engine = new Engine(1)) {
            Path records = files.filter(file -> file.toString().matches(".*\\.(csv|jsonl?|xlsx)"))
                    .findFirst()
                    .orElseThrow();
            Template template = engine.compile(TemplateFiles.open(example), RunOptions.DEFAULT);
            try (Intake intake = template.intake(RecordSource.file(records))) {
                List<Order> orders = new ArrayList<>();
                while (orders.size() < RECORDS && intake.hasNext()) {
                    orders.add(intake.next());
                }
                template.render(
                        orders.iterator(),
                        outcome -> documents.add(outcome.documents().get(0).content()));
            }
        }
        return IntStream.range(0, RECORDS)
                .mapToObj(n -> documents.get(n % documents.size()))
                .toList();
    }
}
