package dev.pressrun.engine.compose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.Format;
import dev.pressrun.engine.Inspection;
import dev.pressrun.engine.docx.Outline;
import dev.pressrun.engine.docx.Pictures;
import dev.pressrun.engine.docx.WordFile;
import dev.pressrun.engine.office.TestOffice;
import dev.pressrun.engine.prose.PrintablePage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KindsOfTemplateTest {
    @TempDir
    Path root;

    private Folder folder(String template, String text) {
        return new Folder(root).with(template, text);
    }

    private static String page(Folder folder, String record) {
        return new String(folder.files(record).get("000001.html"), UTF_8);
    }

    @Test
    void markdownBecomesHeadingsListsTablesAndLinks() {
        Outline out = folder("template.md", """
                # {{ title }}

                One **{{ nothing }}bold** line
                goes on to [a link](https://example.org/?q={{ title }}).

                {% for x in xs %}
                3. {{ x }}
                   - sub
                {% endfor %}

                | n |
                | -: |
                {% for x in xs %}
                | {{ x }} |
                {% endfor %}

                <div><h4>Card</h4><p>in <i>HTML</i></p></div>
                """).main("{'title': 'A & B', 'nothing': null, 'xs': ['a|b', '# c']}");
        assertThat(out.lines())
                .containsExactly(
                        "A & B",
                        "One bold line goes on to a link.",
                        "a|b",
                        "sub",
                        "# c",
                        "sub",
                        "n",
                        "a|b",
                        "# c",
                        "Card",
                        "in HTML");
        assertThat(out.values("w:pStyle", "w:val")).containsExactly("Heading1", "Heading4");
        assertThat(out.values("w:ilvl", "w:val")).containsExactly("0", "1", "0", "1");
        assertThat(out.part("numbering").toString()).contains("<w:start w:val=\"3\"/>");
        assertThat(out.root().descendants("w:tc")).hasSize(3);
        assertThat(out.targets("w:hyperlink", "r:id")).containsExactly("https://example.org/?q=A%20%26%20B");
    }

    @Test
    void theMarkdownFilterUsesTheHostsStylesAndKeepsHtmlAsText() {
        byte[] host = WordFile.of("{{ notes|markdown }}", "Inline: {{ '*x*'|markdown }}.", "{{ ''|markdown }}")
                .with("styles", "<w:style w:styleId=\"Titre2\"><w:name w:val=\"heading 2\"/></w:style>")
                .bytes();
        Outline out = new Folder(root)
                .with("letter.docx", host)
                .main("{'notes': '## Head\\n\\nsay <b>{{ x }}</b> [no](file:///a)'}");
        assertThat(out.lines()).containsExactly("Head", "say <b>{{ x }}</b> no", "Inline: x.");
        assertThat(out.values("w:pStyle", "w:val")).containsExactly("Titre2");
        assertThat(out.xml()).doesNotContain("hyperlink");
    }

    @Test
    void aMacroWritesMarkupWhileItsArgumentsStayText() {
        Folder folder = folder("template.md", "{% macro loud(x) %}**{{ x }}**{% endmacro %}{{ loud(v) }}");
        assertThat(folder.main("{'v': '_a_'}").xml())
                .contains("<w:b/>", ">_a_<")
                .doesNotContain("*");
    }

    @Test
    void anyValueStaysTextInMarkdownAndInHtml() {
        String alphabet = "a*_`[]()#|<>&;!\\~-1.\ufdd0\ufdd1";
        List<String> values = new ArrayList<>();
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            values.add(random.ints(1 + random.nextInt(10), 0, alphabet.length())
                    .mapToObj(at -> alphabet.substring(at, at + 1))
                    .collect(Collectors.joining()));
        }
        String record = values.stream()
                .map(value -> "'" + value.replace("\\", "\\\\") + "'")
                .collect(Collectors.joining(",", "{'vs': [", "]}"));
        assertThat(new Folder(root.resolve("m"))
                        .with("template.md", "{% for v in vs %}\n{{ v }}\n\n{% endfor %}")
                        .main(record)
                        .lines())
                .isEqualTo(values);
        String page = page(
                new Folder(root.resolve("h"))
                        .with("template.html", "{% for v in vs %}<p title={{ v }}>{{ v }}</p>{% endfor %}"),
                record);
        assertThat(Jsoup.parse(page).select("p").eachText()).isEqualTo(values);
        assertThat(Jsoup.parse(page).select("p").eachAttr("title")).isEqualTo(values);
    }

    @Test
    void htmlGivesAPageThatStandsAloneAndAPdf() {
        Folder folder = folder("template.html", """
                <link rel="stylesheet" href="look.css"><link rel="stylesheet" href="https://example.org/a.css">
                <style>h1 { color: {{ colour }}; background: u\\72l(https://example.org/b.png) } p { color: {{ odd }} }</style>
                <script src="https://example.org/c.js"></script>
                <h1>Grüße {{ who }}</h1><img src="logo.png" width="20">{{ qrcode(who) }}{{ insert('end') }}
                """)
                .with("look.css", "@import 'https://example.org/d.css'; body { margin: 0 }")
                .with("logo.png", Pictures.of("png", 40, 20))
                .with("components/end.md", "**Bye** {{ who }}")
                .giving(Format.HTML, Format.PDF);
        String record = "{'who': '<i>you</i>', 'colour': '#036', 'odd': 'red}</style>'}";
        String page = page(folder, record);
        assertThat(page)
                .doesNotContain("example.org", "<i>", "red}")
                .contains("color: #036", "margin: 0", "<strong>Bye</strong>");
        assertThat(Jsoup.parse(page).select("img").eachAttr("src"))
                .hasSize(2)
                .allMatch(source -> source.startsWith("data:image/png"));
        assertThat(TestOffice.text(folder.files(record).get("000001.pdf"))).contains("Grüße <i>you</i>");
    }

    @Test
    void aStyleSheetReachesTheCellsOfThePrintedPage() {
        String html =
                "<style>.sum{color:red} td,a:hover{color:blue} @media screen{td{top:0}}</style><table><td class=sum style='left:0'>";
        assertThat(new String(PrintablePage.of(html.getBytes(UTF_8)), UTF_8))
                .contains("style=\"color:blue;color:red;left:0\"");
    }

    @Test
    void htmlFetchesNoPictureAndLinksToNoScript() {
        Folder folder = folder("template.html", "<a href=\"{{ to }}\"><img src=\"{{ from }}\"></a>");
        assertThat(folder.failure("{'to': '', 'from': 'https://example.org/a.png'}"))
                .contains("nothing is fetched from outside");
        assertThat(folder.failure("{'to': 'javascript:go()', 'from': ''}")).contains("is not a link's address");
    }

    @Test
    void aSpecificationIsWrittenAsBlocks() {
        Folder folder = folder("template.json", """
                {"title": "Week {{ week }}", "styles": {"defaultFont": "Arial", "defaultFontSize": 9}, "sections": [
                  {"header": {"paragraphs": [{"text": "top"}]}, "content": [{"text": "Week {{ week }}", "heading": 1}, {"rows": "{{ rows }}"}]},
                  {"orientation": "landscape", "content": [{"runs": [{"text": "end", "bold": true}]}]}]}""");
        Outline out = folder.main("{'week': 7, 'rows': [{'cells': [{'content': '{{ week }}'}]}]}");
        assertThat(out.lines()).containsExactly("Week 7", "{{ week }}", "<section>", "end");
        assertThat(out.lines("header")).containsExactly("top");
        assertThat(out.values("w:pgSz", "w:w")).containsExactly("11906", "16838");
        assertThat(out.parts().xml("docProps/core.xml").text()).isEqualTo("Week 7");
        assertThat(folder.inspect().fields().stream().map(Inspection.Field::name))
                .containsExactly("week", "rows");
    }

    @Test
    void aMalformedSpecificationNamesItsLine() {
        assertThatThrownBy(folder("template.json", "{\n\"sections\": [}")::compile)
                .hasMessageContaining("template.json, line 2");
    }

    @Test
    void aReportFolderBringsVariablesChaptersAndCaptionedPhotos() {
        byte[] template = WordFile.of(
                        "{{ case }}",
                        "{{p site_visit|markdown }}",
                        "{{ image(pics.door.path) }}{{ pics.door.caption }}",
                        "{{p subdoc('cover.docx') }}")
                .bytes();
        Folder folder = new Folder(root)
                .with("template.docx", template)
                .with(
                        "context.txt",
                        "\ufeff# notes\r\ncase\u00a0=\u00a012 = *A*\r\n\r\nplace=mill"
                                .getBytes(StandardCharsets.UTF_16LE))
                .with("site visit.md", "# At the {{ place }}\n\n{{ case }}")
                .with("fotos/door.jpg", Pictures.photo("Porta da sala nº 2", 6))
                .with("assets/cover.docx", WordFile.of("cover").bytes());
        assertThat(folder.main("{'place': 'yard'}").lines())
                .containsExactly("12 = *A*", "At the yard", "12 = *A*", "<picture>Porta da sala nº 2", "cover");
    }

    @Test
    void aPageTakesRichValuesByTheSameRules() {
        Folder folder = folder("template.html", "{{ v }}").with("a.png", Pictures.of("png", 4, 4));
        assertThat(page(folder, "{'v': {'$type': 'image', 'src': 'a.png', 'url': 'https://example.org'}}"))
                .contains("<a href=\"https://example.org\"><img");
        assertThat(folder.failure("{'v': {'$type': 'richtext', 'runs': [{'txt': 'a'}]}}"))
                .contains("has no member \"txt\"");
    }

    @Test
    void anEmptyItemKeepsItsNumberAndATableItsCaption() {
        Outline out = folder(
                        "template.md",
                        "1. a\n2. {{ nothing }}\n\nafter\n\n<table><caption>Prices</caption><tr><td>x</table>")
                .main("{'nothing': null}");
        assertThat(out.lines()).containsExactly("a", "", "after", "Prices", "x", "");
        assertThat(out.root().descendants("w:numPr").stream()
                        .map(list -> list.ancestor("w:p").text()))
                .containsExactly("a", "");
    }
}
