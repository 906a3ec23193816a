package dev.pressrun.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Documents;
import dev.pressrun.cli.system.Letters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintingTest {
    @TempDir
    Path folder;

    @Test
    void printFilesHoldTheRenderedRecordsInOrderAndNoneOfAnEarlierRun() throws IOException {
        Path out = folder.resolve("out");
        Files.createDirectories(out.resolve("print"));
        for (int earlier = 1; earlier <= 3; earlier++) {
            Files.createFile(out.resolve("print/print-000" + earlier + ".pdf"));
        }
        Path records = new Letters("p", 5, 3).records(folder);

        Cli run = Cli.run("render", Letters.template(folder), records, "-o", out, "--duplex", "--print-pages", "4");

        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(Files.readAllLines(out.resolve("print/index.csv")))
                .endsWith(
                        "1,print-0001.pdf,1,1,1",
                        "2,print-0001.pdf,3,3,1",
                        "4,print-0002.pdf,1,1,1",
                        "5,print-0002.pdf,3,3,1");
        assertThat(Documents.text(out.resolve("print/print-0002.pdf"))).containsSubsequence("p-4", "p-5");
        assertThat(out.resolve("print/print-0003.pdf")).doesNotExist();
        assertThat(out.resolve("000005.pdf")).exists();
    }

    @Test
    void inspectSaysWhichWayPdfIsMade() throws IOException {
        assertThat(Cli.run("inspect", Letters.template(folder)).out()).contains("PDF is made in batches");
    }
}
