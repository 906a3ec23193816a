package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RoutesTest {
    private final Cluster cluster = Cluster.withWorker();
    private final Http http = cluster.http;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'template':'letter'}                                            | 400 | one source of records
            {'dataKey':'inputs/a'}                                           | 400 | one template
            {'template':'nobody','dataKey':'inputs/a'}                       | 404 | nobody
            {'template':'letter','dataKey':'inputs/absent.csv'}              | 422 | inputs/absent.csv is not in
            {'template':'letter','dataKey':'runs/x/data'}                    | 400 | under inputs/
            {'template':'letter','dataKey':'inputs/../templates/x'}          | 400 | under inputs/
            {'templateKey':'templates/x.zip','dataKey':'inputs/a'}           | 400 | under inputs/
            {'template':'letter','source':'erp','query':'select 1'}          | 422 | pressrun.sources.erp
            {'template':'letter','source':'fixed','query':'select 1'}        | 400 | its own query
            {'template':'letter','options':{'fromats':['pdf']}}              | 400 | "options.fromats" is not a member
            {'template':'letter','options':{'formats':['tiff']}}             | 422 | "tiff" is not a format
            {'template':'letter','maxFailures':'many'}                       | 400 | "maxFailures"
            {'template':'letter','source':'fixed','webhook':'http://127.0.0.1:1/'} | 400 | allowed-hosts
            {'template':                                                     | 400 | not well-formed
            [1]                                                              | 400 | object
            """)
    void aBadSubmissionIsRefusedWithItsCause(String request, int status, String cause) {
        assertThat(http.send("POST", "/runs", request).refusal(status)).contains(cause);
    }

    @Test
    void everyErrorIsAProblemDocumentWhateverTheCallerAccepts() {
        assertThat(http.get("/runs/none", "Accept", "application/xml").refusal(404))
                .contains("none");
        assertThat(http.get("/runs?limit=x").refusal(400)).contains("limit");
        assertThat(http.get("/nothing").refusal(404)).isNotBlank();
        assertThat(http.send("DELETE", "/runs", "").refusal(405)).contains("DELETE");
        assertThat(http.upload("/inspections", null, null, "{}").refusal(400)).contains("template");
        assertThat(http.upload("/runs", Samples.LETTER, new byte[(3 << 20) + 1], null)
                        .refusal(413))
                .contains("pressrun.upload-limit");
    }

    @Test
    void anUploadIsRefusedForWhatAnInspectionFinds() {
        byte[] broken = Samples.docx("Dear {{ name | shout }}");

        JsonNode problems =
                http.upload("/inspections", broken, null, null).json().path("problems");

        assertThat(problems.path(0).path("message").asString()).contains("shout");
        for (String path : List.of("/templates/broken", "/runs")) {
            Http.Answer answer = http.upload(path, broken, Samples.csv(1), null);
            assertThat(answer.refusal(422)).contains("shout", "paragraph 1");
            assertThat(JsonMapper.shared().readTree(answer.text()).path("problems"))
                    .isEqualTo(problems);
        }
        assertThat(http.get("/templates/broken").refusal(404)).contains("broken");
    }

    @Test
    void aNameMeansItsLatestVersionAndAVersionNeverChanges() {
        String first = upload("First {{ name }}");
        String second = upload("Second {{ name }}");

        assertThat(http.get("/templates/notice").json().findValuesAsString("version"))
                .containsExactly(second, first);
        assertThat(render("notice")).isEqualTo("Second Ann");
        assertThat(render("notice@" + first)).isEqualTo("First Ann");
        assertThat(upload("First {{ name }}")).isEqualTo(first);
        assertThat(render("notice")).isEqualTo("First Ann");
        assertThat(http.get("/templates/notice/versions/" + first)
                        .json()
                        .path("inspection")
                        .toString())
                .contains("name");
        assertThat(Samples.unzip(http.get("/templates/notice/versions/" + first + "/archive")
                        .bytes()))
                .containsEntry("letter.docx", Samples.docx("First {{ name }}"));
    }

    @Test
    void runsAreListedNewestFirstInPages() {
        String older = cluster.submit(Samples.csv(1), "");
        String newer = cluster.submit(Samples.csv(1), "");

        assertThat(http.get("/runs?origin=api&limit=2").json().findValuesAsString("id"))
                .containsExactly(newer, older);
        assertThat(http.get("/runs?origin=api&limit=1&before=" + newer).json().findValuesAsString("id"))
                .containsExactly(older);
    }

    @Test
    void theManualListsEveryRouteOfTheOpenApiDocument() throws IOException {
        JsonNode api = http.get("/openapi.json").json();
        String manual = Files.readString(Path.of("../docs/http.md"));

        assertThat(api.at("/paths/~1api~1v1~1runs/post/requestBody/content").propertyNames())
                .containsExactlyInAnyOrder("application/json", "multipart/form-data");
        assertThat(api.findValuesAsString("$ref")).allSatisfy(reference -> assertThat(
                        api.at(reference.substring(1)).isObject())
                .as(reference)
                .isTrue());
        api.path("paths")
                .forEachEntry((path, methods) -> methods.propertyNames().forEach(method -> assertThat(manual)
                        .contains("`" + method.toUpperCase(Locale.ROOT) + " " + path.substring("/api/v1".length())
                                + "`")));
    }

    @Test
    void healthAndMetersAreServed() {
        assertThat(http.get("/actuator/health/readiness").json().path("status").asString())
                .isEqualTo("UP");
        assertThat(http.get("/actuator/prometheus").text())
                .contains(
                        "pressrun_records_total{outcome=\"skipped\"}",
                        "pressrun_documents_total{format=\"pdf\",outcome=\"failed\"}",
                        "pressrun_jobs_backlog{lane=\"bulk\"}",
                        "pressrun_dead_letters_total{kind=\"job\"}")
                .doesNotContainPattern("pressrun_\\S+ NaN");
    }

    private String upload(String text) {
        return http.upload("/templates/notice", Samples.docx(text), null, null)
                .json()
                .path("version")
                .asString();
    }

    private String render(String template) {
        String event = "{'id':'%s','template':'%s','record':{'name':'Ann'}}".formatted(UUID.randomUUID(), template);
        return Samples.text(http.send("POST", "/events?wait=60", event).bytes());
    }
}
