package dev.pressrun.engine.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.docx.Outline;
import dev.pressrun.engine.records.RecordSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocMergeTest {

    @Test
    void aLetterSavedAsDocMergesWithItsSwitchesAndConditions() throws IOException {
        byte[] doc = DocFile.of(
                "[ SKIPIF [ MERGEFIELD Due |x] = 0 ][ IF [ MERGEFIELD Due |x] > 100 \"Pay [ MERGEFIELD Due \\# $#,##0.00 |x]\" \"Thanks\" |old]",
                "[ MERGEFIELD Last_Name \\* Upper |x]");
        byte[] data = "Last Name,Due\nBerg,1234.5\nKurz,0\nWu,9\n".getBytes(UTF_8);
        List<Outline> letters = new ArrayList<>();

        try (Engine engine = new Engine(1)) {
            Template template = engine.compile(TemplateFiles.of("letter.doc", doc), RunOptions.DEFAULT);
            try (Intake intake = template.intake(RecordSource.stream("due.csv", new ByteArrayInputStream(data)))) {
                template.render(intake, outcome -> outcome.documents()
                        .forEach(letter -> letters.add(Outline.of(letter.content()))));
            }
        }

        assertThat(letters).extracting(letter -> letter.lines().get(0)).containsExactly("Pay $1,234.50", "Thanks");
        assertThat(letters.get(0).lines("footer")).contains("BERG");
    }
}
