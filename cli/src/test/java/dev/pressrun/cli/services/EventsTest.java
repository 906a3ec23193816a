package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.Sha256;
import dev.pressrun.engine.Format;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class EventsTest {
    private static final String DATA = "'template':'letter','record':{'name':'Ann','n':5}";

    private final Cluster cluster = Cluster.withWorker();
    private final String id = UUID.randomUUID().toString();

    @Test
    void aMessageGivesACompletionThatSaysWhereTheDocumentIsAndARepeatedOneGivesNoSecond() throws Exception {
        String event = "{'id':'" + id + "'," + DATA + ",'options':{'formats':['pdf'],'name':'to {{ name }}; #1'}}";
        Schemas.checked("request", JsonMapper.shared().readTree(Http.json(event)));

        send(event);
        send(event);
        send("{'id':'after-" + id + "'," + DATA + "}");

        JsonNode file = completion(id).path("files").path(0);
        byte[] pdf = cluster.store.require(file.path("key").asString());
        assertThat(Sha256.of(pdf)).isEqualTo(file.path("sha256").asString());
        assertThat(file.path("pages").asInt()).isOne();
        assertThat(cluster.http.get(file.path("href").asString()).bytes()).isEqualTo(pdf);
        completion("after-" + id);
        assertThat(cluster.http.get("/runs?origin=event").json().findValuesAsString("eventId"))
                .containsOnlyOnce(id);
        assertThat(cluster.tap(Topic.EVENT_JOBS)
                        .await("/id/run", completion(id).path("run").asString()))
                .isNotEmpty();
    }

    @Test
    void cloudEventsAreAcceptedInBothModesAndIdsAreUniqueWithinTheirSource() throws Exception {
        send("{'specversion':'1.0','type':'letter.wanted','source':'/shop','id':'" + id + "','data':{" + DATA + "}}");
        send("{" + DATA + "}", "ce_specversion", "1.0", "ce_source", "/bank", "ce_id", id);

        Cluster.soon()
                .pollInSameThread()
                .until(() -> cluster.tap(Topic.COMPLETIONS).await("/id", id).size() == 2);
        assertThat(cluster.tap(Topic.COMPLETIONS).await("/id", id))
                .extracting(completion -> completion.path("source").asString() + " "
                        + completion.path("status").asString())
                .containsExactlyInAnyOrder("/shop rendered", "/bank rendered");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            just words                                       | not well-formed JSON
            {'template':'letter','record':{}}                | needs an "id"
            {'id':'a','template':'letter','record':[1]}      | an object as its "record"
            {'id':'b','template':'letter','recrod':{}}       | "recrod" is not a member
            {'specversion':'1.0','id':'c','data':'text'}     | an object as its data
            {'id':'d','version':2}                           | version 1
            """)
    void aMalformedMessageIsDeadLetteredWithTheReason(String message, String reason) throws Exception {
        send(message);

        JsonNode letter = cluster.tap(Topic.DEAD_LETTERS)
                .await("/message", message.replace('\'', '"'))
                .get(0);
        assertThat(letter.path("reason").asString()).contains(reason);
    }

    @Test
    void aSenderIsToldOfARejectionAndMayUseTheIdAgain() throws Exception {
        send("{'id':'" + id + "','template':'nobody','record':{}}");

        assertThat(completion(id).path("status").asString()).isEqualTo("rejected");
        assertThat(cluster.http
                        .send("POST", "/events?wait=60", "{'id':'" + id + "'," + DATA + "}")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aRecordThatFailsGivesItsCauseToBothKindsOfCaller() {
        Http.Answer answer = cluster.http.send(
                "POST", "/events?wait=60", "{'id':'" + id + "','template':'letter','record':{'n':1}}");

        assertThat(answer.refusal(422)).contains("\"name\"");
        assertThat(completion(id).path("error").asString()).contains("\"name\"");
    }

    @Test
    void byHttpACallerGetsTheRunAtOnceOrWaitsForTheFile() {
        String event = "{'id':'" + id + "','template':'letter','record':{'name':12345678901234567890.25,'n':5}}";

        Http.Answer atOnce = cluster.http.send("POST", "/events", event);
        Http.Answer waiting = cluster.http.send("POST", "/events?wait=60", event);

        assertThat(atOnce.status()).isEqualTo(202);
        assertThat(waiting.header("Location")).endsWith(atOnce.id());
        assertThat(waiting.header("Content-Type")).isEqualTo(Format.DOCX.mediaType());
        assertThat(Samples.text(waiting.bytes())).isEqualTo("Dear 12345678901234567890.25, your share is 20.");
    }

    private JsonNode completion(String eventId) {
        return cluster.tap(Topic.COMPLETIONS).await("/id", eventId).get(0);
    }

    private void send(String message, String... headers) throws ExecutionException, InterruptedException {
        var record = new ProducerRecord<byte[], byte[]>(
                cluster.settings.get("pressrun.kafka.prefix") + ".requests", Http.json(message));
        for (int i = 0; i < headers.length; i += 2) {
            record.headers().add(headers[i], Samples.utf8(headers[i + 1]));
        }
        Map<String, Object> client =
                Map.of("bootstrap.servers", cluster.settings.get("pressrun.kafka.bootstrap-servers"));
        try (var producer = new KafkaProducer<>(client, new ByteArraySerializer(), new ByteArraySerializer())) {
            producer.send(record).get();
        }
    }
}
