package dev.pressrun.engine.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupsTest {

    private static Sample grouped(String text) {
        return Sample.of(text).with(reading -> reading.groupBy = "id").read("id");
    }

    private static List<String> items(SourceRecord record) {
        return ((List<?>) record.fields().get("rows"))
                .stream().map(row -> ((Map<?, ?>) row).get("item").toString()).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,item\n9,a\n2,b\n9,c\n",
                "[{\"id\": 9, \"item\": \"a\"}, {\"id\": 2, \"item\": \"b\"}, {\"id\": 9, \"item\": \"c\"}]"
            })
    void unsortedRowsAreGroupedInTheOrderOfTheirFirstAppearance(String text) {
        Sample sample = grouped(text);

        assertThat(sample.column("item")).containsExactly("a", "b");
        assertThat(sample.records()).extracting(GroupsTest::items).containsExactly(List.of("a", "c"), List.of("b"));
    }

    @Test
    void aGroupWithAnUnreadableRowFailsRatherThanLackALine() {
        assertThat(grouped("id,item\n1,a\n2,b\n1,\"c\n,d\n").records())
                .extracting(record ->
                        record.failed() ? record.problems().get(0).message().substring(0, 17) : "fine")
                .containsExactly("on line 4, the qu", "fine", "there is no value");
    }

    @Test
    void groupsHoldWhenTheyOutgrowTheHeap() {
        String padding = "x".repeat(40);
        Sample sample = grouped(IntStream.range(0, 100_000)
                .mapToObj(i -> i % 50_000 + "," + i + "," + padding)
                .collect(Collectors.joining("\n", "id,item,padding\n", "")));

        assertThat(sample.records()).hasSize(50_000).allMatch(record -> items(record)
                .equals(List.of("" + (record.number() - 1), "" + (record.number() + 49_999))));
    }

    @Test
    void anUnknownColumnIsRefusedWithThoseThatExist() {
        assertThatThrownBy(() -> grouped("key,item\n1,a\n")).hasMessageContainingAll("--group-by", "key, item");
    }

    @Test
    void rowsWhoseKeyIsASpreadsheetErrorAreNoGroup() {
        assertThat(grouped("id,item\n#N/A,a\n1,b\n#N/A,c\n").records())
                .extracting(SourceRecord::failed)
                .containsExactly(true, false, true);
    }
}
