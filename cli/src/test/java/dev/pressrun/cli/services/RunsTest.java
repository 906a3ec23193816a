package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.Sha256;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RunsTest {
    private final Cluster cluster = Cluster.withWorker();
    private final Http http = cluster.http;

    @Test
    void aBadRecordFailsAloneAndTheManifestAccountsForEveryRecord() {
        Http.Answer answer = http.upload("/runs", Samples.LETTER, Samples.csv(23, 7), null);
        String run = answer.id();

        assertThat(answer.status()).isEqualTo(202);
        assertThat(answer.header("Location")).isEqualTo("/api/v1/runs/" + run);
        assertThat(cluster.outcome(run)).isEqualTo("completed 22/1/0 of 23");
        assertThat(http.get("/runs/" + run + "/failures")
                        .json()
                        .at("/failures/0/message")
                        .asString())
                .startsWith("record 7 (people.csv, line 8): ");
        Map<String, byte[]> outputs = cluster.outputs(run);
        assertThat(Samples.text(outputs.get("000023.docx"))).isEqualTo("Dear Person 23, your share is 25.");
        assertThat(http.get("/runs/" + run + "/manifest").text())
                .hasLineCount(24)
                .contains(Sha256.of(outputs.get("000023.docx")));
        assertThat(cluster.store.list(Keys.run(run) + "claims/")).isEmpty();
        assertThat(cluster.tap(Topic.JOBS).await("/id/run", run)).isNotEmpty();
        assertThat(cluster.tap(Topic.STATUS).await("/id/run", run)).isNotEmpty();
        assertThat(cluster.tap(Topic.STATUS).await("/type", "heartbeat")).isNotEmpty();
        assertThat(cluster.tap(Topic.RUNS)
                        .await("/id", run)
                        .get(0)
                        .path("failed")
                        .asInt())
                .isOne();
    }

    @Test
    void aZippedRunStoresOneArchiveAJobAndIsDownloadedLikeAnyOther() {
        String run = cluster.submit(Samples.csv(12), ",'options':{'zip':true,'name':'für/{{ name }}'}");

        assertThat(cluster.outcome(run)).isEqualTo("completed 12/0/0 of 12");
        assertThat(cluster.store.list(Keys.run(run) + "archives/")).hasSize(3);
        assertThat(cluster.store.list(Keys.run(run) + "files/")).isEmpty();
        assertThat(cluster.outputs(run)).hasSize(13).containsKeys("für/Person 12.docx", "manifest.csv");
        assertThat(Samples.text(http.get("/runs/" + run + "/outputs/f%C3%BCr/Person%207.docx")
                        .bytes()))
                .startsWith("Dear Person 7,");
        assertThat(http.get("/runs/" + run + "/outputs/other.docx").refusal(404))
                .contains("other.docx");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void printFilesHoldTheRunInRecordOrderAcrossJobs(boolean zip) throws IOException {
        String run = cluster.submit(
                Samples.csv(8, 2), ",'options':{'printFile':true,'printPages':10,'duplex':true,'zip':" + zip + "}");

        assertThat(cluster.outcome(run)).isEqualTo("completed 7/1/0 of 8");
        assertThat(http.get("/runs/" + run + "/outputs/print/index.csv").text())
                .contains("3,print-0001.pdf,3,3,1", "8,print-0002.pdf,3,3,1");
        try (PDDocument first = Loader.loadPDF(cluster.outputs(run).get("print/print-0001.pdf"))) {
            assertThat(first.getNumberOfPages()).isEqualTo(10);
            assertThat(new PDFTextStripper().getText(first).replaceAll(",.*|[^\\d]", ""))
                    .isEqualTo("13456");
        }
    }

    @Test
    void aDocumentThatWasChangedInTheBucketIsNotDeliveredAsSound() {
        String run = cluster.submit(Samples.csv(120), "");
        cluster.outcome(run);
        cluster.store.put(Keys.file(run, "000120.docx"), Samples.LETTER, "application/zip");

        assertThatThrownBy(() -> http.get("/runs/" + run + "/outputs")).hasCauseInstanceOf(IOException.class);
    }

    @Test
    void recordsWithOneNameDoNotOverwriteEachOtherAcrossJobs() {
        String run = cluster.submit(Samples.csv(12), ",'options':{'name':'same'}");

        assertThat(cluster.outcome(run)).isEqualTo("completed 12/0/0 of 12");
        assertThat(cluster.store.list(Keys.run(run) + "files/")).hasSize(12);
    }

    @Test
    void templateAndRecordsMayBeKeysInTheBucketAndReaderOptionsApply() {
        cluster.store.put("inputs/keys/t.docx", Samples.LETTER, "application/zip");
        cluster.store.put("inputs/keys/d.txt", "name|n\nÆsa|5\n".getBytes(StandardCharsets.ISO_8859_1), "text/plain");

        String run = http.send("POST", "/runs", """
                        {'templateKey':'inputs/keys/t.docx','dataKey':'inputs/keys/d.txt',
                         'options':{'encoding':'ISO-8859-1','separator':'|'}}""").id();

        assertThat(cluster.outcome(run)).isEqualTo("completed 1/0/0 of 1");
        assertThat(Samples.text(cluster.outputs(run).get("000001.docx"))).isEqualTo("Dear Æsa, your share is 20.");
        assertThat(cluster.run(run).path("notes").toString()).contains("d.txt: ");
    }

    @Test
    void aQueryIsReadOnceAndItsFailedRowsAreRetriedAsTheyWere() {
        String run = http.send("POST", "/runs", """
                        {'template':'letter','source':'crm',
                         'query':'select i as name, i - 9 as n from generate_series(1, 11) i'}""").id();
        assertThat(cluster.outcome(run)).isEqualTo("completed 10/1/0 of 11");

        String retry = http.upload("/runs/" + run + "/retry", Samples.docx("Row {{ name }}"), null, null)
                .id();

        assertThat(cluster.outcome(retry)).isEqualTo("completed 1/0/0 of 1");
        assertThat(Samples.text(cluster.outputs(retry).get("000009.docx"))).isEqualTo("Row 9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nmae,n;Ann,1;Bob,2  | "name"
            name,n              | no records
            """)
    void unusableDataStopsTheRunBeforeAnyJob(String lines, String cause) {
        String run = cluster.submit(Samples.utf8(lines.replace(';', '\n')), "");

        assertThat(cluster.outcome(run)).isEqualTo("failed 0/0/0 of 0");
        assertThat(cluster.run(run).path("error").asString()).contains(cause);
        assertThat(cluster.jobs(run, "state")).isEmpty();
    }

    @Test
    void anIdempotencyKeyGivesTheSameRunAndRefusesAnotherRequest() {
        Function<byte[], Http.Answer> submit =
                data -> http.upload("/runs", Samples.LETTER, data, null, "Idempotency-Key", "march");

        assertThat(submit.apply(Samples.csv(2)).id())
                .isEqualTo(submit.apply(Samples.csv(2)).id());
        assertThat(submit.apply(Samples.csv(3)).refusal(409)).contains("Idempotency-Key");
    }

    @Test
    void aRetryTakesOnlyTheFailedRecordsFromAWholeFileOrFromOneOfJustThose() {
        String run = cluster.submit(Samples.csv(12, 3, 11), "");
        assertThat(cluster.outcome(run)).isEqualTo("completed 10/2/0 of 12");
        Function<byte[], String> retry =
                data -> http.upload("/runs/" + run + "/retry", null, data, null).id();

        String unchanged = http.post("/runs/" + run + "/retry").id();
        String whole = retry.apply(Samples.csv(12, 3));
        String justThose = retry.apply(Samples.csv(2));
        String neither = retry.apply(Samples.csv(11));

        assertThat(cluster.outcome(unchanged)).isEqualTo("completed 0/2/0 of 2");
        assertThat(cluster.outcome(whole)).isEqualTo("completed 1/1/0 of 2");
        assertThat(cluster.outputs(whole)).containsOnlyKeys("000011.docx", "manifest.csv");
        assertThat(cluster.run(whole).at("/options/now"))
                .isEqualTo(cluster.run(run).at("/options/now"));
        assertThat(cluster.outcome(justThose)).isEqualTo("completed 2/0/0 of 2");
        assertThat(cluster.outcome(neither)).isEqualTo("failed 0/0/0 of 0");
        assertThat(cluster.run(neither).path("error").asString()).contains("has 11 records", "all 12", "just the 2");
        assertThat(http.post("/runs/" + justThose + "/retry").refusal(409)).contains("no failed records");
    }

    @Test
    void aRunHaltsPastItsFailureThresholdAndGoesOnWhenResumed() {
        String run = cluster.submit(Samples.csv(100, 1, 2, 3, 99), ",'maxFailures':2");

        JsonNode halted = http.get("/runs/" + run + "?wait=60").json();
        assertThat(halted.path("state").asString()).isEqualTo("halted");
        assertThat(halted.path("error").asString()).contains("more than 2 records");
        assertThat(http.get("/runs/" + run + "/manifest").refusal(409)).contains("halted");

        http.post("/runs/" + run + "/resume").json();
        assertThat(cluster.outcome(run)).isEqualTo("completed 96/4/0 of 100");
    }
}
