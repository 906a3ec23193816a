package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a host with formats and structure sees. */
class HostTest {
    private static final Place PLACE = new Place("t.docx", "body", "");

    private enum Font implements Slot {
        PLAIN,
        BOLD
    }

    private enum Break implements Mark {
        PARAGRAPH
    }

    private static final class Log implements Output {
        private final List<String> events = new ArrayList<>();

        @Override
        public void text(String text, Slot slot) {
            events.add(slot + " " + text);
        }

        @Override
        public void value(Object value, Slot slot) {
            if (value instanceof Fragment fragment) {
                fragment.replay(this);
            } else {
                events.add(slot + " =" + value);
            }
        }

        @Override
        public void missing(String path, Slot slot) {
            events.add(slot + " ?" + path);
        }

        @Override
        public void mark(Mark mark) {
            events.add("¶");
        }
    }

    private static Piece tag(String source) {
        return new Piece.Statement(source, Font.PLAIN, PLACE);
    }

    private static Piece print(String source, Slot slot) {
        return new Piece.Print(source, slot, PLACE);
    }

    private static List<String> run(String record, Piece... pieces) {
        Log log = new Log();
        Program.compile(List.of(pieces), Library.standard())
                .render(new Render(Templates.json(record), Templates.environment(Missing.MARK)), log);
        return log.events;
    }

    @Test
    void aFilterBlockKeepsFormatsAndStructure() {
        assertThat(run(
                        "{x: 'b'}",
                        tag("filter upper"),
                        new Piece.Text("a", Font.PLAIN),
                        print("x", Font.PLAIN),
                        new Piece.Markup(Break.PARAGRAPH),
                        new Piece.Text("c", Font.BOLD),
                        tag("endfilter")))
                .containsExactly("PLAIN =AB", "¶", "BOLD C");
    }

    @Test
    void aMacroHandsOnRichValuesAndMarkedFields() {
        assertThat(run(
                        "{logo: {'$type': 'image'}}",
                        tag("macro m()"),
                        print("logo", Font.BOLD),
                        print("gone", Font.BOLD),
                        tag("endmacro"),
                        print("m()", Font.PLAIN)))
                .containsExactly("BOLD ={$type=image}", "BOLD ?gone");
    }

    @Test
    void aMacroInOneFormatTakesThatOfItsCall() {
        assertThat(run(
                        "{}",
                        tag("macro m()"),
                        new Piece.Text("a", Font.PLAIN),
                        tag("endmacro"),
                        print("m()", Font.BOLD)))
                .containsExactly("BOLD =a");
    }

    @Test
    void aRegionMakesTheKeysOfEachItemVariables() {
        Piece choice = new Piece.Choice(
                scope -> scope.lookup("on sale"),
                List.of("on sale"),
                List.of(new Piece.Computed(scope -> scope.lookup("shop"), List.of("shop"), Font.BOLD, PLACE)),
                List.of(print("n", Font.PLAIN)),
                PLACE);
        assertThat(run(
                        "{shop: 's', rows: [{'on sale': true}, {n: 2}]}",
                        new Piece.RegionStart("rows", PLACE),
                        choice,
                        new Piece.RegionEnd("rows", PLACE)))
                .containsExactly("BOLD =s", "PLAIN =2");
        assertThatThrownBy(() -> run("{}", new Piece.RegionStart("rows", PLACE)))
                .hasMessageContaining("TableStart:rows is never closed: it needs TableEnd:rows");
    }

    @Test
    void aFunctionCanRenderAnotherProgramWithItsOwnVariables() {
        Program inner = Templates.compile("{{ a }}{{ b }}");
        Library library = Library.standard()
                .withFunction("part", call -> inner.capture(call.scope().render(), call.named()));
        Program outer = Program.ofText("{{ part(a=1) }} {{ a }}", "t", Delimiters.DEFAULT, library);
        assertThat(outer.text(new Render(Templates.json("{a: 'A', b: 'B'}"), Templates.environment(Missing.ERROR))))
                .isEqualTo("1B A");
    }

    @Test
    void textsOfTheFolderCanBeImportedAndIncluded() {
        Map<String, String> files = Map.of(
                "m.txt",
                "{% set unit = 'kg' %}{% macro w(x) %}{{ x }} {{ unit }}{% endmacro %}",
                "i.txt",
                "<{{ n }}>\n",
                "loop.txt",
                "{% include 'loop.txt' %}");
        Library library = Library.standard()
                .withSources(files::get)
                .withMacros("{% macro add(l) %}{% do l.append(1) %}{% endmacro %}", "macros.jinja");
        String template = "{% import 'm.txt' as m %}{% from 'm.txt' import w as weigh %}{{ m.w(1) }}, {{ weigh(2) }}"
                + "{% for n in [3] %}{% include 'i.txt' %}{% endfor %}{% include 'no.txt' ignore missing %}{{ add(list) }}{{ list }}";
        Map<String, Object> record = Templates.json("{list: []}");
        assertThat(Program.ofText(template, "t", Delimiters.DEFAULT, library)
                        .text(new Render(record, Templates.environment(Missing.ERROR))))
                .isEqualTo("1 kg, 2 kg<3>[1]");
        assertThat(record).containsEntry("list", List.of());
        assertThatThrownBy(() -> Program.ofText("{% include 'loop.txt' %}", "t", Delimiters.DEFAULT, library))
                .hasMessageContaining("loop.txt -> loop.txt");
    }
}
