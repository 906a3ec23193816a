package dev.pressrun.engine.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Render;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {

    private static String name(String template, String value) {
        Environment environment = new Environment(Missing.ERROR, Locale.US, ZonedDateTime.parse("2027-01-31T00:00Z"));
        return new NameTemplate(template, Library.standard()).name(new Render(Map.of("v", value), environment), 7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{{ v }}|Zoë Berg|Zoë Berg",
                "in/{{ v }}.docx|2027/01|in/2027_01",
                "{{ v }}|../../up|_.._up",
                "{{ v }}/x|..|x",
                "/{{ v }}|C:\\a|C__a",
                "{{ v }}|NUL.txt|_NUL.txt",
                "{{ v }}|'end. '|end",
                "a/{{ v }}|''|a/000007",
                "{{ v }}/x|manifest.csv|manifest_csv/x",
                "{{ v }}|a.appendix-A|a_appendix-A"
            })
    void onlyTheTemplateMakesFoldersAndEveryNameIsSafe(String template, String value, String expected) {
        assertThat(name(template, value)).isEqualTo(expected);
    }

    @Test
    void noValueLeavesTheFolderOrMakesANameThatWindowsRefuses() {
        List<String> pieces = List.of(
                "..", ".", "/", "\\", " ", "con", "LPT1", ":", "*", "\0", "\n", "\u202e", "é", "😀".repeat(30), "a");
        Random random = new Random(11);
        for (int round = 0; round < 2000; round++) {
            String value = random.ints(random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());

            assertThat(name("{{ v }}/{{ v }}", value).split("/", -1))
                    .hasSizeLessThan(3)
                    .allSatisfy(segment -> {
                        assertThat(segment)
                                .matches("[^. ](.*[^. ])?")
                                .doesNotContainPattern("[\\\\:*\\p{C}]")
                                .doesNotMatch("(?i)(con|lpt1) *(\\..*)?");
                        assertThat(segment.getBytes(UTF_8).length).isLessThan(160);
                    });
        }
    }

    @Test
    void aLaterRecordWithATakenNameGetsItsNumber() throws IOException {
        try (TakenNames names = new TakenNames()) {
            assertThat(List.of(
                            names.claim("Berg", 1),
                            names.claim("berg-000003", 2),
                            names.claim("BERG", 3),
                            names.claim("Berg", 4)))
                    .containsExactly("Berg", "berg-000003", "BERG-000003-2", "Berg-000004");
        }
    }
}
