package dev.pressrun.scheduler.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.compose.Composition;
import dev.pressrun.engine.contract.Interview;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

class FormTest {

    @TempDir
    Path folder;

    @Test
    void aBranchBringsItsQuestionsAndAHiddenAnswerIsKeptButNotUsed() throws IOException {
        write("template.md", "{% if firm %}{{ vat }}{% endif %} {{ name }}");
        write("config.yml", "questions: {firm: bool, vat: number, name: text, never: text}");

        assertThat(paths(form())).containsExactly("firm", "name");
        assertThat(paths(form("firm=yes"))).containsExactly("firm", "vat", "name");
        assertThat(form("firm=yes", "vat=x", "name=Ada").wrong())
                .extracting(Widget::path)
                .containsExactly("vat");
        Form changed = form("firm=no", "vat=x", "name=Ada");
        assertThat(changed.isSound()).isTrue();
        assertThat(changed.record(true)).isEqualTo(Map.of("firm", false, "name", "Ada"));
        assertThat(changed.kept()).containsExactly(new Form.Input("vat", "x"));
    }

    @Test
    void membersAndTheFieldsOfAComputableAreAskedOnlyWhenRead() throws IOException {
        write("template.md", "{% if party.firm %}{{ party.vat }}{% endif %} {{ total }}");
        write("config.yml", """
                questions:
                  party: {fields: {firm: bool, vat: text}}
                  net: number
                computables: {total: "net * 2"}""");

        assertThat(paths(form())).containsExactly("party", "party.firm", "net");
        assertThat(paths(form("party.firm=yes"))).containsExactly("party", "party.firm", "party.vat", "net");
    }

    @Test
    void aTemplateWithoutAConfigIsAskedByItsTags() throws IOException {
        write(
                "template.md",
                "{{ to.town }} {% if vip %}{{ gift }}{% endif %}{% for line in lines %}{{ line.qty * 2 }}{% endfor %}");

        Form form = form("to.town=01234", "vip=no", "lines[]=1", "lines[0].qty=3");

        assertThat(paths(form)).containsExactly("to", "to.town", "vip", "lines", "lines[0]", "lines[0].qty");
        assertThat(form.record(true))
                .isEqualTo(Map.of("to", Map.of("town", "01234"), "vip", false, "lines", List.of(Map.of("qty", 3L))));
    }

    @Test
    void componentsAskWhatIsNotPassedAtTheirMarkerOrElseLast() throws IOException {
        write("template.md", """
                {{ insert("seal") }} {{ first }} {{ insert("seal", alias="early", place=last) }} {{ tagged }}""");
        write("components/seal/template.md", "{{ place }} {{ witness }}");
        write("components/seal/component.yml", "questions: {place: text, witness: text, unread: text}");
        write("config.yml", "questions: {first: text, _insert_questions_early: null, last: text}");

        assertThat(paths(form()))
                .containsExactly(
                        "first", "early", "early.witness", "last", "tagged", "seal", "seal.place", "seal.witness");
        assertThat(form("first=a", "last=b", "early.witness=c", "seal.place=d", "seal.witness=e")
                        .isSound())
                .isTrue();
    }

    @Test
    void groupsFollowTheirConditionsAndRulesAreTold() throws IOException {
        write("template.md", "{{ start_date }} {% if again %}{{ next_date }}{% endif %}");
        write("config.yml", """
                variables: {again: {type: boolean}}
                groups:
                  - {name: Now, variables: [start_date]}
                  - {name: Next, condition: again, variables: [next_date]}
                validation:
                  - {rule: "next_date > start_date", message: The next must be later}""");

        assertThat(form().sections()).extracting(Form.Section::heading).containsExactly("Now", "");
        Form form = form("again=yes", "start_date=2027-03-02", "next_date=2027-03-01");
        assertThat(form.sections()).extracting(Form.Section::heading).containsExactly("Now", "", "Next");
        assertThat(form.problems()).extracting(Problem::message).containsExactly("The next must be later");
        assertThat(form("again=no", "start_date=2027-03-02", "next_date=2027-03-01")
                        .isSound())
                .isTrue();
    }

    @Test
    void eachTypeHasItsControlAndItsViewFills() throws IOException {
        write("template.md", "{{a}}{{b}}{{c}}{{d}}{{e}}{{f}}{{g}}{{h}}{{i}}{{j}}{{k}}{{l}}");
        write("config.yml", """
                questions:
                  a: textarea
                  b: email
                  c: phone
                  d: password
                  e: assisted
                  f: date
                  g: {type: amount, currencies: [EUR]}
                  h: tristate
                  i: {type: select, options: [x, y]}
                  j: {type: select, render_as: radio, options: [x, y]}
                  k: {type: multichoice, options: [x, y]}
                  l: {type: period, default: 2 weeks}
                  m: {type: text, disabled_note: Not for this kind}""");

        Form form = form("a=</textarea><b>", "k=x", "k=y");

        assertThat(form.sections().get(0).widgets())
                .flatExtracting(Widget::controls)
                .extracting(Control::kind)
                .containsExactly(
                        "area",
                        "email",
                        "tel",
                        "password",
                        "area",
                        "date",
                        "number",
                        "menu",
                        "radio",
                        "menu",
                        "radio",
                        "checkbox",
                        "menu",
                        "number",
                        "menu");
        assertThat(form.record(true))
                .containsEntry("k", List.of("x", "y"))
                .containsEntry("l", Map.of("mode", "duration", "quantity", "2", "unit", "weeks"));
        assertThat(new Views()
                        .fill(
                                "form",
                                Map.of(
                                        "root",
                                        "",
                                        "title",
                                        "",
                                        "action",
                                        "",
                                        "once",
                                        "",
                                        "maySubmit",
                                        true,
                                        "template",
                                        Map.of("name", ""),
                                        "sections",
                                        form.sections())))
                .contains("&lt;/textarea&gt;&lt;b&gt;", "Not for this kind");
    }

    @Test
    void answersStayTextInHelpAndAnErrorStopsTheForm() throws IOException {
        write("template.md", "{{ name }}{% if name == 'Eve' %}{{ show_message('barred') }}{% endif %}");
        write("config.yml", """
                questions:
                  name: {type: text, help: "{{ name }} <i> [run](javascript:alert(1)) {{ kb_link('names', 'More') }}"}
                  barred: {type: error, content: "Not for **{{ name }}**"}""");

        assertThat(form("name=[a](/b)").sections().get(0).widgets().get(0).help())
                .contains("[a](/b)", "&lt;i&gt;", "href=\"/form/kb/names\"")
                .doesNotContain("javascript:");
        Form barred = form("name=Eve");
        assertThat(barred.isSound()).isFalse();
        assertThat(barred.problems()).isEmpty();
        assertThat(barred.notices())
                .extracting(Form.Notice::text)
                .containsExactly("<p>Not for <strong>Eve</strong></p>\n");
    }

    @Test
    void aPasswordIsMaskedHoweverItsColumnIsSpelt() throws IOException {
        write("template.md", "{{ door_code }}");
        write("config.yml", "questions: {door_code: password}");

        assertThat(FieldValue.of(
                        Map.of("Door Code", "4711", "rows", List.of(Map.of("DOOR_CODE", "4711"))),
                        interview().contract()))
                .extracting(FieldValue::text)
                .containsExactly("•••", "•••");
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    private Interview interview() {
        return Composition.interview(TemplateFiles.open(folder), Delimiters.DEFAULT);
    }

    private Form form(String... answers) {
        MultiValueMap<String, String> inputs = new LinkedMultiValueMap<>();
        Stream.of(answers).map(answer -> answer.split("=", 2)).forEach(answer -> inputs.add(answer[0], answer[1]));
        return new Form(interview(), new Answers(inputs), new Markdown("/form"), true);
    }

    private static List<String> paths(Form form) {
        return form.sections().stream()
                .flatMap(section -> section.widgets().stream())
                .flatMap(FormTest::paths)
                .toList();
    }

    private static Stream<String> paths(Widget widget) {
        return Stream.concat(Stream.of(widget.path()), widget.members().stream().flatMap(FormTest::paths));
    }
}
