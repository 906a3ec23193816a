package dev.pressrun.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Letters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A template with a contract, through the commands. */
class ContractCommandsTest {
    @TempDir
    Path scratch;

    private Path template;
    private Path data;
    private Path out;

    @BeforeEach
    void writeTemplateAndRecords() throws IOException {
        template = Files.createDirectory(scratch.resolve("offer"));
        out = scratch.resolve("out");
        writeBody(Letters.paragraphs(
                "{{ name }} pays {{ total }}.{% if seats > 8 %}{{ big }}{% endif %}{{ note|or('Note') }}"));
        Files.writeString(template.resolve("config.yml"), """
                questions:
                  name: {type: text}
                  seats: {type: number, max: 10}
                  price: {type: amount, currencies: [EUR], default: 20}
                  pin: {type: password, required: false}
                  total: {type: computable, compute: price * seats}
                  big: {type: warning, content: A large order}
                """);
        data = Files.writeString(scratch.resolve("orders.csv"), "Name,Seats\nAl,2\nBo,11\n,3\nCy,9\nDi,12\n");
    }

    private void writeBody(String body) throws IOException {
        Files.write(template.resolve("offer.docx"), Letters.docx(body));
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void violationsFailTheirRecordsAndWarningsReachTheManifest() throws IOException {
        Cli run = Cli.run("render", template, data, "-o", out, "--name", "{{ name }} {{ total.value }}");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(written()).containsExactly("Al 40.docx", "Cy 180.docx", "manifest.csv");
        assertThat(Files.readAllLines(out.resolve("manifest.csv")))
                .anyMatch(line -> line.contains("Cy 180.docx") && line.contains("A large order"))
                .anyMatch(line -> line.contains("must be at most 10, not 11"));
    }

    @Test
    void aDryRunGroupsFailuresByCauseAndWritesOnlyProofs() throws IOException {
        Cli run = Cli.run("render", template, data, "--dry-run", "-o", out);
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .contains("2 would be rendered, 3 would fail")
                .containsSubsequence(
                        "failure in 2 records (lines 3, 6): \"seats\" must be at most 10, not 11",
                        "failure in 1 record (line 4): \"name\" is required",
                        "warning on 1 record (line 5): A large order");
        assertThat(written())
                .contains("failures.csv", "proofs/000001.docx")
                .isSubsetOf("failures.csv", "proofs/000001.docx", "proofs/000004.docx");
    }

    @Test
    void onlyADryRunCanDoWithoutAFolder() throws IOException {
        Files.writeString(data, "name,seats\nAl,1\n");
        assertThat(Cli.run("render", template, data, "--dry-run").exit()).isZero();
        assertThat(Cli.run("render", template, data).err()).contains("--output");
    }

    @Test
    void aColumnThatAComputableNeedsStopsTheRunOnce() throws IOException {
        Files.writeString(data, "name,saets\nAl,1\nBo,2\n");
        Cli run = Cli.run("render", template, data, "-o", out);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).containsOnlyOnce("has no column \"seats\"");
    }

    @Test
    void aPasswordCannotNameAFile() {
        assertThat(Cli.run("render", template, data, "-o", out, "--name", "{{ pin }}")
                        .err())
                .contains("holds a password");
    }

    @Test
    void onASheetOfLabelsAViolationCostsOnlyItsOwnRecord() throws IOException {
        String label = Letters.paragraphs("{{ name }} {{ total }}");
        writeBody(label + "<w:p><w:fldSimple w:instr=\"NEXT\"/></w:p>" + label);
        Cli run = Cli.run("render", template, data, "-o", out);
        assertThat(run.out()).as(run.err()).contains("2 rendered, 3 failed");
        assertThat(written()).filteredOn(name -> name.endsWith(".docx")).hasSize(1);
    }

    @Test
    void inspectGivesTheSchemaAndSaysThatPythonIsNotRun() throws IOException {
        Files.writeString(template.resolve("computations.py"), "x = 1");
        JsonNode report = JsonMapper.shared()
                .readTree(Cli.run("inspect", template, "--json").out());
        assertThat(report.at("/schema/properties/seats/maximum").asInt()).isEqualTo(10);
        assertThat(report.at("/schema/required").toString()).isEqualTo("[\"name\",\"seats\"]");
        assertThat(report.get("warnings").toString()).contains("Python files are never run");
    }
}
