package dev.pressrun.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.TemplateFunction;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FunctionsTest {

    /** Installed by a file under META-INF/services among the test resources. */
    public static final class Installed implements TemplateFilters {
        @Override
        public Map<String, TemplateFunction> filters() {
            return Map.of(
                    "last_four",
                    arguments -> arguments.text(0).substring(arguments.text(0).length() - 4));
        }
    }

    @Test
    void metaGivesThePinnedClockAndTheVersion() {
        Folder folder = new Folder();
        assertThat(folder.render(
                        "{{ meta.now()|strftime('%F %R') }} {{ meta.template.name }} {{ meta.template.version }}",
                        "{}"))
                .isEqualTo("2031-03-09 14:05 template " + folder.files().hash());
        assertThat(folder.render("{{ meta.session_id }}", "{a: 1}"))
                .isNotEmpty()
                .isEqualTo(folder.render("{{ meta.session_id }}", "{a: 2}"));
        assertThat(folder.render("{{ meta }}", "{meta: 'own'}")).isEqualTo("own");
    }

    @Test
    void aPlaceholderIsHighlightedRichTextAndAnAnswerPassesThrough() {
        assertThat(new Folder().render("{{ a|or('A') }} {{ b|oder('B') }} {{ c|ou('C') ~ '!' }}", "{a: 0, b: null}"))
                .isEqualTo("0 [B] [C]!");
        assertThat(new Placeholder("x"))
                .containsEntry("$type", "richtext")
                .containsEntry("runs", List.of(Map.of("text", "[x]", "highlight", "yellow")));
    }

    @Test
    void whatOnlyAFormShowsIsAccepted() {
        Folder folder = new Folder();
        assertThat(folder.render(
                        "{{ recommend('dpa', 'Go on', party=gone) }}{{ kb_link('fees', 'About fees') }}", "{}"))
                .isEqualTo("About fees");
        assertThat(ContractFunctions.recommendations(folder.lastRender()))
                .extracting(Recommendation::label)
                .containsExactly("Go on");
    }

    @Test
    void theFiltersWorkWithoutAConfig() {
        assertThat(new Folder()
                        .render(
                                "{{ m|selected_choices }} {{ p|format_period_display }} {{ defined('p.unit') }}",
                                "{m: {a: true, b: false}, p: {quantity: 1, unit: 'days'}}"))
                .isEqualTo("['a'] 1 day True");
    }

    @Test
    void macrosInTheFolderNeedNoImport() {
        Folder folder = Folder.withConfig("computables: {greeting: hello(name)}")
                .with("macros.jinja", "{% macro hello(who) %}Hello {{ loud(who) }}{% endmacro %}")
                .with("macros/text.j2", "{% macro loud(text) %}{{ text|upper }}{{ mark }}{% endmacro %}");
        assertThat(folder.render("{{ hello('a') }} {{ greeting }}", "{name: 'b', mark: '!'}"))
                .isEqualTo("Hello A! Hello B!");
    }

    @Test
    void anInstalledFilterIsFoundAndItsFaultFailsOnlyTheRecord() {
        assertThat(new Folder().render("{{ card|last_four }}", "{card: '12345678'}"))
                .isEqualTo("5678");
        assertThat(new Folder().violations("{{ card|last_four }}", "{card: '1'}"))
                .containsExactly("\"last_four\" failed with java.lang.StringIndexOutOfBoundsException");
        assertThatThrownBy(() ->
                        Extensions.withFilters(Library.standard(), List.of(() -> Map.of("upper", arguments -> ""))))
                .hasMessageContaining("\"upper\", a name that is taken");
    }

    @Test
    void pythonFilesGetANotice() {
        assertThat(Extensions.notices(new Folder()
                        .with("templatefilters.py", "import os")
                        .with("lib/more.py", "x = 1")
                        .files()))
                .allMatch(notice -> notice.message().startsWith("Python files are never run"))
                .extracting(notice -> notice.place().file())
                .containsExactly("lib/more.py", "templatefilters.py");
    }
}
