package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.problem.ProblemException;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** The expected texts are Jinja2's own; {@code answer.py} beside them writes them. */
class Jinja2AnswersTest {

    @Test
    void everyTemplateGivesWhatJinja2Gives() {
        Map<String, Object> record = Templates.json(Templates.resource("record.json"));
        List<String> cases = Templates.resource("jinja2-answers.tsv").lines().toList();
        SoftAssertions softly = new SoftAssertions();
        for (String line : cases) {
            String[] columns = line.split("\t", 2);
            softly.assertThat(renderOrExplain(columns[0], record))
                    .as("%s", columns[0])
                    .isEqualTo(Templates.JSON.readValue(columns[1], String.class));
        }
        softly.assertAll();
        assertThat(cases).hasSizeGreaterThan(400);
        assertThat(record)
                .as("the record after templates that change it")
                .isEqualTo(Templates.json(Templates.resource("record.json")));
    }

    private static String renderOrExplain(String template, Map<String, Object> record) {
        try {
            return Templates.render(template, record);
        } catch (ProblemException e) {
            return e.getMessage();
        }
    }
}
