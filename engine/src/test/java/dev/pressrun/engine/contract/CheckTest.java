package dev.pressrun.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Templates;
import dev.pressrun.engine.problem.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
    private final Folder lease = Folder.withConfig("""
            definitions:
              address: {street: {type: text}, town: {type: text}}
              party:
                name: {type: text}
                mail: {type: email, required: false}
                home: {type: structured, definition: address}
            questions:
              tenant: {type: structured, definition: party}
              pets: {type: bool}
              pet_kind: {type: text}
              rent: {type: number, min: 1}
              months: {type: number, default: 12}
              remark: {type: text, required: false}
              door_code: {type: password, required: false}
              high_rent: {type: warning, label: High rent, content: "{{ rent }} needs a guarantor."}
              no_snakes: {type: error, content: Snakes are not allowed.}
              hint: {type: note, label: Hint, content: Only a form shows this.}
            computables:
              total: {type: computable, compute: rent * months}
              deposit: round(total / 6)
            """);

    @Test
    void aFieldIsRequiredOnlyIfTheRenderReachesIt() {
        String template = "{% if pets %}{{ pet_kind }}{% endif %}[{{ remark|upper }}]";
        assertThat(lease.render(template, "{pets: false}")).isEqualTo("[]");
        assertThat(lease.violations(template, "{pets: true, pet_knid: 'cat'}"))
                .containsExactly("\"pet_kind\" is required but has no value; did you mean \"pet_knid\"?");
        assertThat(lease.violations(template, "{}")).containsExactly("\"pets\" is required but has no value");
    }

    @Test
    void askingWhetherAFieldIsThereDoesNotRequireIt() {
        String template =
                "{{ defined('pet_kind') }} {{ pet_kind is defined }} {{ pet_kind|default('-') }} {{ pet_kind|safe_default('?') }} {{ pet_kind|eller('kind') }}";
        assertThat(lease.render(template, "{pet_kind: ' '}")).isEqualTo("False False - ? [kind]");
        assertThat(lease.render(template, "{pet_kind: 'cat'}")).isEqualTo("True True cat cat cat");
    }

    @Test
    void allViolationsAreReportedTogetherByPath() {
        assertThat(lease.violations(
                        "{{ tenant.name }} {{ tenant.home.town }} {{ rent }} {{ pets }} {{ unlisted }}",
                        "{tenant: {mail: 'x', home: {street: 's'}}, rent: 0}"))
                .containsExactly(
                        "\"tenant.mail\" must be an e-mail address, not \"x\"",
                        "\"rent\" must be at least 1, not 0",
                        "\"tenant.name\" is required but has no value",
                        "\"tenant.home.town\" is required but has no value",
                        "\"pets\" is required but has no value",
                        "\"unlisted\" is not in the data");
    }

    @Test
    void computablesBuildOnEachOtherAndRequireWhatTheyRead() {
        assertThat(lease.render("{{ total }} {{ deposit }}", "{rent: 500.25, total: 1}"))
                .isEqualTo("6003.0 1001");
        assertThat(lease.violations("{{ deposit }}", "{}")).containsExactly("\"rent\" is required but has no value");
    }

    @Test
    void theOptionForMissingFieldsWinsOverRequiredness() {
        assertThat(lease.in(Missing.MARK, "en").render("{{ rent }}|{{ total }}|{{ remark }}", "{}"))
                .isEqualTo("«rent»|«rent»|");
    }

    @Test
    void aWarningIsNotedAndAnErrorFailsTheRecord() {
        String template =
                "a{{ hint }}{% if rent > 900 %}{{ high_rent }}{{ show_message('high_rent') }}{% endif %}{% if pet_kind == 'snake' %}{{ show_message(no_snakes) }}{% endif %}b";
        assertThat(lease.render(template, "{rent: 950, pet_kind: 'cat'}")).isEqualTo("ab");
        assertThat(lease.lastRender().warnings())
                .extracting(Problem::message)
                .containsExactly("High rent: 950 needs a guarantor.");
        assertThat(lease.violations(template, "{rent: 5, pet_kind: 'snake'}"))
                .containsExactly("Snakes are not allowed.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "door_code + 1",
                "door_code|upper|format_number",
                "tenant[door_code]",
                "door_code[:5]|format_date",
                "('a' * 58 ~ door_code) < 1"
            })
    void aPasswordIsPrintedButNeverReported(String expression) {
        String record = "{door_code: 'hunter-two', tenant: {name: 'n'}}";
        assertThat(lease.render("{{ door_code }}", record)).isEqualTo("hunter-two");
        assertThat(lease.violations("{{ " + expression + " }}", record))
                .singleElement()
                .asString()
                .doesNotContainIgnoringCase("hu");
    }

    @Test
    void aTemplateThatChangesARecordLeavesItsDefaultsAlone() {
        Folder folder = Folder.asking("type: list, default: [a]");
        Program program = Folder.compile("{% do x.append('b') %}{{ x }}", folder.library());
        Contract contract = folder.contract("");
        assertThat(List.of(folder.render(program, contract, Map.of()), folder.render(program, contract, Map.of())))
                .containsOnly("['a', 'b']");
    }

    private final Folder trip = Folder.withConfig("""
            variables:
              out_date: {label: Leaving}
              escort: {question: "Is there an escort?"}
              insured: {default: false}
              cost: {type: number, required: false}
            groups:
              - {name: Stops, loop: stops, variables: [place, stop_date]}
            validation:
              - {rule: back_date > out_date, message: The return comes first}
              - {rule: home_phone or home_email, message: Give a way to reach you}
              - {rule: "cost is None or cost / len(stops) < 100", message: Too dear}
            """);

    @Test
    void rulesHoldAcrossFieldsAndPassWhereTheirFieldsAreAbsent() {
        assertThat(trip.violations("", "{out_date: '2031-05-02', back_date: '2031-05-01', cost: 200, stops: [{}]}"))
                .containsExactly("The return comes first", "Give a way to reach you", "Too dear");
        assertThat(trip.violations("", "{out_date: '2031-05-02', home_email: 'a@b.example'}"))
                .isEmpty();
        assertThat(trip.violations("", "{out_date: 'soon', back_date: '2031-05-01', home_phone: '555 0100'}"))
                .containsExactly("\"out_date\" must be a date such as 2027-01-31, not \"soon\"");
    }

    @Test
    void typesAreInferredFromNamesInTheVariablesDialectOnly() {
        String template = "{{ agent_email }}{% for s in stops %}{{ s.toll_fee }}{% endfor %}";
        String record = "{home_phone: '555 0100', agent_email: 'x', stops: [{stop_date: 'y', toll_fee: 'z'}]}";
        assertThat(trip.violations(template, record))
                .map(message -> message.split(" ", 2)[0])
                .containsExactlyInAnyOrder("\"agent_email\"", "\"stops[0].stop_date\"", "\"stops[0].toll_fee\"");
        assertThat(new Folder().render(template, record)).isEqualTo("xz");
    }

    @Test
    void aCellOfAnInferredTypePrintsAsTyped() {
        Map<String, Object> row = Templates.row("out_date|escort|visa_fee|home_phone", "31 May 2031|No|12.50|555 0100");
        assertThat(trip.render("{{ out_date }} {{ visa_fee }} {{ 'with' if escort or insured else 'alone' }}", row))
                .isEqualTo("31 May 2031 12.50 alone");
    }

    @Test
    void theFieldsToBringLeaveOutWhatTheContractSupplies() {
        assertThat(lease.contract(
                                "{{ deposit }}{{ remark }}{{ high_rent }}{{ tenant.name }}{{ tenant.mail }}{{ other }}")
                        .uses())
                .extracting(use -> use.path() + (use.required() ? "!" : ""))
                .containsExactly("rent!", "months", "remark", "tenant.name!", "tenant.mail", "other!");
    }
}
