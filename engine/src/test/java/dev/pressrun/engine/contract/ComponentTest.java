package dev.pressrun.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.jinja.Templates;
import org.junit.jupiter.api.Test;

class ComponentTest {
    private final Folder folder = Folder.withConfig("""
                    definitions:
                      person: {name: {type: text}, age: {type: number}}
                    questions:
                      clash: {type: structured, fields: {age: {type: text}}}
                    component_defaults:
                      firm: "{{ brand|upper }} Ltd"
                      share: "{{ 1 / 4 }}"
                    """)
            .with("components/card/component.yml", """
                    uses: person
                    inputs: {firm: {type: text}, share: {type: number}}
                    questions: {shout: {type: bool, default: false}}
                    computables: {next_age: {type: computable, compute: age + 1}}
                    """)
            .with("components/bad/component.yml", "uses: person\ninputs: {name: {type: number}}");

    private String render(String host, String json) {
        Contract contract = folder.contract("");
        Component card = contract.component(folder.files(), "components/card/component");
        Program body = Folder.compile(
                "{{ name }} {{ next_age }} {{ firm }} {{ share * 100 }} {{ shout }} {{ brand }}", folder.library());
        Library library = folder.library()
                .withFunction(
                        "card",
                        TemplateFunction.acceptingMissing(call ->
                                body.capture(call.scope().render(), card.variables(call.scope(), "me", call.named()))));
        return folder.render(Folder.compile(host, library), contract.with("me", card), Templates.json(json));
    }

    @Test
    void valuesComeFromTheCallThenTheAliasThenTheDefaultsThenTheHost() {
        assertThat(render("{{ card() }}", "{brand: 'elm', name: 'Host', firm: 'unused', me: {age: '40'}}"))
                .isEqualTo("Host 41 ELM Ltd 25.0 False elm");
        assertThat(render(
                        "{{ card(name='Call', firm='F') }} {{ me.age + 1 }}",
                        "{brand: 'b', me: {name: 'Alias', age: '1', shout: 'yes'}}"))
                .isEqualTo("Call 2 F 25.0 True b 2");
    }

    @Test
    void itsViolationsAreReportedUnderItsAlias() {
        assertThatThrownBy(() -> render("{{ card(age='old') }}", "{brand: 'b'}"))
                .hasMessageContaining("\"me.age\" must be a number")
                .hasMessageContaining("\"me.name\" is required");
    }

    @Test
    void typeConflictsAreFoundBeforeAnyRecord() {
        Contract contract = folder.contract("");
        assertThatThrownBy(() -> contract.component(folder.files(), "components/bad/component"))
                .hasMessageStartingWith(
                        "\"name\" has the type number here, which conflicts with text in the definition \"person\"");
        assertThatThrownBy(
                        () -> contract.with("clash", contract.component(folder.files(), "components/card/component")))
                .hasMessageStartingWith(
                        "\"clash.age\" has the type number here, which conflicts with text in the host's config");
    }

    @Test
    void aDefaultOfNoTakesTheFalseBranch() {
        Folder plain = Folder.withConfig("component_defaults: {sealed: no}");
        Component seal = plain.contract("").component(plain.files(), "components/seal/component");
        Program body = Folder.compile("{{ 'sealed' if sealed else 'open' }}", plain.library());
        Library library = plain.library()
                .withFunction(
                        "seal",
                        call -> body.capture(
                                call.scope().render(), seal.variables(call.scope(), "seal", call.named())));

        assertThat(plain.render(Folder.compile("{{ seal() }}", library), plain.contract(""), Templates.json("{}")))
                .isEqualTo("open");
    }
}
