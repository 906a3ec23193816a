package dev.pressrun.engine.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{\"a\": 1}, {\"a\": 2}]",
                "{\"a\": 1}\r\n\r\n{\"a\": 2}",
                "{\n\"a\": 1\n}\n{\n\"a\": 2\n}",
                "// export\n[{\"a\": 1}, {\"a\": 2},]",
                "\ufeff{\"a\": 1},\n\ufeff{\"a\": 2}"
            })
    void anArrayAndASequenceGiveTheSameRecords(String text) {
        assertThat(Sample.of(text).read().column("a")).containsExactly("1", "2");
        assertThat(Sample.of(text.replace("\ufeff", "").getBytes(StandardCharsets.UTF_16))
                        .read()
                        .column("a"))
                .containsExactly("1", "2");
    }

    @Test
    void oneObjectIsOneRecordHoweverItIsLaidOut() {
        assertThat(Sample.of("{\"items\": [\n{\"a\": 1},\n{\"a\": 2}\n]}")
                        .read()
                        .lines())
                .containsExactly("1: [[{a=1}, {a=2}]]");
    }

    @Test
    void numbersKeepEveryDigit() {
        assertThat(Sample.of("{\"a\": 0.10, \"b\": 123456789012345678901234567890, \"c\": 7, \"d\": null}")
                        .read()
                        .records()
                        .get(0)
                        .fields()
                        .values())
                .containsExactly(new BigDecimal("0.10"), new BigInteger("123456789012345678901234567890"), 7L, null);
    }

    @Test
    void aBrokenLineFailsAloneEvenIfItIsTheFirst() {
        List<String> lines =
                Sample.of("{\"a\": \n{\"a\": 2}\nnonsense\n{\"a\": 4}\n").read().lines();

        assertThat(lines).hasSize(4).contains("2: [2]", "4: [4]");
        assertThat(lines.get(0)).startsWith("1: !the JSON is broken at column");
    }

    @Test
    void anUnfitItemOfAnArrayFailsAlone() {
        String deep = "[".repeat(200) + "]".repeat(200);
        Sample sample = Sample.of("[{\"a\": NaN},\n5,\n{\"a\": 1, \"a\": 2},\n{\"a\": " + deep
                        + "},\n{\"a\": 1e99999},\n{\"a\": 6}]")
                .read();

        assertThat(sample.lines())
                .containsExactly(
                        "1: !NaN is not a number that can be printed; write null for no value",
                        "2: !a record must be a JSON object, such as {\"name\": \"Ada\"}",
                        "3: !the key \"a\" stands twice in one object",
                        "4: !the record has more than 100 levels, which is the limit",
                        "5: !a number has more than 1,000 digits, which is the limit",
                        "6: [6]");
    }

    @Test
    void anArrayThatIsCutShortIsRefusedWhole() {
        assertThatThrownBy(
                        () -> Sample.of("[\n{\"a\": 1},\n{\"a\": 2},\n{\"a\"").read())
                .hasMessageStartingWith("data: on line 4, the JSON is broken")
                .hasMessageNotContaining("Source");
    }

    @Test
    void aHeaderInBracketsIsNotJson() {
        assertThat(Sample.of("[id],[name]\n1,Ada\n").read("name").column("name"))
                .containsExactly("Ada");
    }
}
