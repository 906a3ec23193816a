package dev.pressrun.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            questions: [a => this is not YAML
            - a => the config must hold keys with values
            questions: {a: text, a: date} => "a" stands twice
            questions: {a: {type: nmber}} => "type" cannot be "nmber"; did you mean "number"?
            questions: {a: {type: select}} => "a" needs its options
            questions: {a: {type: number, min: 2, max: 1}} => "a" has a minimum above its maximum
            questions: {a: {type: number, max: 1, default: 5}} => "default" of "a" must be at most 1
            questions: {a: {type: date, min_date: soon}} => "min_date" must be a date
            questions: {a: {type: amount, currencies: [EURO]}} => "EURO", which is not a currency code
            questions: {a: {type: period, modes: [until], default_mode: event}} => "default_mode" cannot be "event"; use until
            questions: {a: {type: list, uses: b, itemdef: {c: text}}} => cannot have both "uses" and "itemdef"
            {definitions: {person: {}}, questions: {a: {type: structured, definition: persn}}} => did you mean "person"?
            definitions: {a: {x: {definition: b}}, b: {y: {uses: c}}, c: {z: {definition: b}}} => circular: b -> c -> b
            computables: {a: b + 1, b: a} => circular: a -> b -> a
            questions: {a: {type: computable}} => needs exactly one of
            validation: [{rule: "a >"}] => "a >": expected a value
            validation: [{rule: "exec('x')"}] => unknown function "exec"
            component_defaults: {a: {{ b }}} => must stand in quotes
            a: !!java.io.File [x] => this is not YAML
            a: &a [*a] => over the limit
            """)
    void aFaultOfTheConfigIsFoundBeforeAnyRecord(String yaml, String message) {
        assertThatThrownBy(() -> Folder.withConfig(yaml).contract(""))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(message)
                .hasMessageContaining("config.yml");
    }

    @Test
    void whatMayBeAMistakeIsAWarningWithItsLine() {
        Folder folder = Folder.withConfig("""
                questions:
                  age: {type: number, mx: 120}
                  score: {type: computable, compute_function: rate}
                validaton: []
                validation:
                  - rule: aeg > 17
                """);
        assertThat(folder.contract("").warnings())
                .extracting(warning -> warning.place().position() + ": " + warning.message())
                .containsExactly(
                        "line 4: the key \"validaton\" is ignored; did you mean \"validation\"?",
                        "line 2: the key \"mx\" is ignored; did you mean \"max\"?",
                        "line 3: Python is never run, so rate() does not compute \"score\": write it as \"compute\", or put it in each record",
                        "line 6: only a rule names \"aeg\", and a record without it is not held to that rule; did you mean \"age\"?");
        assertThat(folder.render("{{ score }}", "{score: 3}")).isEqualTo("3");
    }

    @Test
    void whatAFormNeedsIsKept() {
        Config config = Folder.withConfig("""
                meta: {display_name: Booking, description: A room}
                common: &asked {required: no, hint: Think}
                questions:
                  late_arrival:
                    <<: *asked
                    type: bool
                    help: 'See {{ kb_link("late", "the rules") }}'
                    followup: {yes: hour}
                  _insert_questions_guest: null
                  room:
                    type: radio
                    label: Which room?
                    options: [Single, {value: suite, label: The suite, help: Two rooms, followups: [cot]}]
                groups:
                  - {name: Night, condition: late_arrival, variables: [hour]}
                """).contract("").config();
        Question late = config.questions().get("late_arrival");
        assertThat(List.of(
                        config.title(),
                        late.label(),
                        late.setting("hint", ""),
                        config.groups().get(0).name()))
                .containsExactly("Booking", "Late arrival", "Think", "Night");
        assertThat(late.required()).isFalse();
        assertThat(late.help()).contains("kb_link");
        assertThat(late.followups()).isEqualTo(Map.of("yes", List.of("hour")));
        assertThat(config.questions().get("room").options().get(1))
                .isEqualTo(new Option("suite", "The suite", "Two rooms", List.of("cot"), ""));
        assertThat(config.order()).containsExactly("late_arrival", "_insert_questions_guest", "room");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void aConfigIsReadAsEditorsSaveIt(String encoding, boolean marked) {
        String yaml = (marked ? "\uFEFF" : "") + "variables:\r\n  town:\r\n    default: Malmö\r\n";
        assertThat(new Folder()
                        .with("config.yaml", yaml.getBytes(java.nio.charset.Charset.forName(encoding)))
                        .render("{{ town }}", "{}"))
                .isEqualTo("Malmö");
    }

    @Test
    void anyMixOfSettingsLoadsOrFailsWithAPlace() {
        List<String> keys = List.of(
                "default",
                "required",
                "min",
                "max",
                "min_date",
                "options",
                "currencies",
                "modes",
                "fields",
                "itemdef",
                "uses",
                "compute",
                "content",
                "followups",
                "label",
                "decimal",
                "format_hint",
                "currency_symbol",
                "default_unit",
                "allowed_events",
                "true_label");
        List<String> values = List.of(
                "1",
                "-2.5",
                "a",
                "''",
                "null",
                "true",
                "today",
                "2031-01-01",
                "[]",
                "[a, 1]",
                "[USD]",
                "[null]",
                "{}",
                "{a: text}",
                "[{value: a}]",
                "'{{'");
        List<String> data = List.of(
                "1",
                "'a'",
                "null",
                "true",
                "'2031-01-01'",
                "[]",
                "['a']",
                "[{a: 1}]",
                "{}",
                "{a: 1}",
                "{value: 2}",
                "'3 days'",
                "1e999999");
        List<Type> types = List.of(Type.values());
        Random random = new Random(5);
        int loaded = 0;
        for (int i = 0; i < 1_500; i++) {
            String question = "type: " + types.get(random.nextInt(types.size())).id()
                    + random.ints(random.nextInt(3), 0, keys.size())
                            .mapToObj(key -> ", " + keys.get(key) + ": " + values.get(random.nextInt(values.size())))
                            .collect(Collectors.joining());
            String record = "{x: " + data.get(random.nextInt(data.size())) + "}";
            try {
                Folder folder = Folder.asking(question);
                assertThat(folder.contract("{{ x }}").schema()).containsKey("$schema");
                loaded++;
                folder.render("{{ x }}", record);
            } catch (ProblemException e) {
                assertThat(e.problems().get(0).place())
                        .as("%s with %s", question, record)
                        .isNotNull();
            } catch (RuntimeException e) {
                throw new AssertionError("not a user's error: " + question + " with " + record, e);
            }
        }
        assertThat(loaded).isGreaterThan(500);
    }
}
