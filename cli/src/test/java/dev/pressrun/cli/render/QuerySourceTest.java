package dev.pressrun.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.cli.system.Documents;
import dev.pressrun.cli.system.Letters;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.RecordSource;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine's SQL source, which is tested here because here is a real PostgreSQL. */
class QuerySourceTest {
    private static final String URL = TestServers.newDatabase();

    private static List<String> letters(String text, String sql) {
        List<String> letters = new ArrayList<>();
        RecordSource source = RecordSource.query(
                "crm",
                () -> DriverManager.getConnection(
                        URL,
                        TestServers.shared().databaseUser(),
                        TestServers.shared().databasePassword()),
                sql);
        try (Engine engine = new Engine(1)) {
            Template template = engine.compile(
                    TemplateFiles.of("letter.docx", Letters.docx(Letters.paragraphs(text))), RunOptions.DEFAULT);
            try (Intake intake = template.intake(source)) {
                template.render(intake, outcome -> outcome.documents()
                        .forEach(document -> letters.add(Documents.text("letter.docx", document.content()))));
            }
        }
        return letters;
    }

    @Test
    void columnsKeepTheirTypes() {
        String sql = """
                select 'Ada' as "First Name", 1200.50 as sum, false as member, null as note, date '2027-03-04' as due,
                  timestamptz '2027-03-04 10:00+01' as seen, array[1, 2] as marks, '{"a": [{"b": 7}]}'::jsonb as extra
                """;
        String text =
                "{{ first_name }}|{{ sum }}|{{ sum > 999 }}|{{ 'in' if member else 'out' }}|{{ note }}|{{ due }}|{{ seen }}|{{ marks[1] }}|{{ extra.a[0].b }}";

        assertThat(letters(text, sql)).containsExactly("Ada|1200.50|True|out||2027-03-04|2027-03-04 09:00Z|2|7");
    }

    @Test
    void aResultLongerThanOneFetchIsReadToItsEnd() {
        assertThat(letters("{{ n }}", "select generate_series(1, 2500) as n"))
                .hasSize(2500)
                .endsWith("2500");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"select n from absent|does not exist", "create table made as select 1 as n|read-only"})
    void aWrongOrWritingQueryIsTheUsersToMend(String sql, String cause) {
        assertThatThrownBy(() -> letters("{{ n }}", sql))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("crm: the query failed", cause);
    }
}
