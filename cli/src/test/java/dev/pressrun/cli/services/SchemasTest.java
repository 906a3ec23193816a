package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real messages are validated wherever a test reads one. This adds that no member is missing on either side. */
class SchemasTest {

    @ParameterizedTest
    @CsvSource({
        "job, '', common.message.JobMessage",
        "status, /oneOf/0, common.message.WorkerMessage$Committed",
        "status, /oneOf/1, common.message.WorkerMessage$Faulted",
        "status, /oneOf/2, common.message.WorkerMessage$Heartbeat",
        "request, '', scheduler.events.Event",
        "completion, '', scheduler.outputs.Completion",
        "completion, /properties/files/items, scheduler.outputs.Completion$StoredFile",
        "run, '', scheduler.runs.RunView",
        "dead-letter, '', scheduler.notices.DeadLetter",
        "options, '', engine.RunOptions"
    })
    void aSchemaHasTheMembersOfItsMessage(String schema, String pointer, String type) throws ClassNotFoundException {
        List<String> envelope = List.of("version", "type");

        assertThat(Schemas.read(schema).at(pointer + "/properties").propertyNames())
                .filteredOn(name -> !envelope.contains(name))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Class.forName("dev.pressrun." + type).getRecordComponents())
                                .map(RecordComponent::getName)
                                .filter(name -> !envelope.contains(name))
                                .toList());
    }
}
