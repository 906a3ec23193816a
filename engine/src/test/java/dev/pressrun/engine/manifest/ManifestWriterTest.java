package dev.pressrun.engine.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.manifest.ManifestEntry.Status;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManifestWriterTest {

    @Test
    void everyRecordHasARowAndNoCellStartsAFormula() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ManifestWriter manifest = new ManifestWriter(bytes)) {
            manifest.write(new ManifestEntry(
                    1,
                    "d.csv",
                    2,
                    Status.RENDERED,
                    List.of(
                            new ManifestFile("=Zoë.docx", "docx", 10, null, "ab"),
                            new ManifestFile("a;+b.pdf", "pdf", 20, 3, "cd")),
                    List.of()));
            manifest.write(new ManifestEntry(
                    2,
                    "d.csv",
                    3,
                    Status.FAILED,
                    List.of(),
                    List.of(new Problem(Code.VALUE_INVALID, "\"x\" is\nbad", new Place("t.docx", "body", "{{ x }}")))));
            manifest.write(new ManifestEntry(3, "d.csv", 4, Status.SKIPPED, List.of(), List.of()));
        }

        assertThat(bytes.toString(UTF_8).lines())
                .containsExactly(
                        "\ufeffrecord,line,status,file,format,bytes,pages,sha256,code,message",
                        "1,2,rendered,'=Zoë.docx,docx,10,,ab,,",
                        "1,2,rendered,\"a;'+b.pdf\",pdf,20,3,cd,,",
                        "2,3,failed,,,,,,value_invalid,\"\"\"x\"\" is bad (t.docx, body: {{ x }})\"",
                        "3,4,skipped,,,,,,,");
    }
}
