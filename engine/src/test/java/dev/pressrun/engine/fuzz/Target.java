package dev.pressrun.engine.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.docx.WordFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A parser of our own, the way to feed it bytes, and valid inputs for a fuzzer to start from. */
enum Target {
    JINJA(
            input -> Feeds.jinja(text(input)),
            "{{ name|upper }} {{ (n * 2.5 // 3) ** 2 }} {{ '%5.2f'|format(n) }} {{ '{:>8,.1f}'.format(n) }}",
            "{% for row in rows|sort(attribute='a') if row.a > 1 %}{{ loop.index }}{{ row['b'][1:] }}{% endfor %}",
            "{% macro m(a, b=2) %}{{ a ~ b }}{% endmacro %}{% set x = {'k': [1, (2, 3)]} %}{{ m(x.k|join(',')) }}",
            "{{ name.split('a', 1)|map('title')|list }} {{ name|truncate(5)|center(9) }} {{ n|round(1) is number }}",
            "{{ rows|groupby('a')|batch(2, 0)|first|tojson }}{% raw %}{{{% endraw %}{{ day.strftime('%d %B') }}"),
    RECORDS(
            Feeds::records,
            "a,b,c.d\n1,\"x\ny\",03/14/2027\n\n2.5,no,\n",
            "sep=;\r\nTitle;;\r\na;b\r\n1.234,50;12 %\r\n",
            "[{\"a\": 1e3, \"b\": [null, true, {\"$type\": \"richtext\", \"runs\": [{\"text\": \"x\"}]}]}]",
            "{\"a\": \"2027-01-31\"}\n{\"a\": -0.5, \"b\": \"\\u00e9\"}\n"),
    /** A number format, a line break, then the rows of a sheet. */
    SHEET(
            input -> Feeds.sheet(text(input)),
            "#,##0.00;[Red](0.0%);\"x\"@\n<row r=\"2\"><c r=\"A2\" s=\"1\"><v>-1234.5</v></c><c t=\"s\"><v>0</v></c></row>",
            "[$-407]d mmm yy h:mm\n<row><c s=\"1\"><v>46400.5</v></c><c t=\"b\"><v>1</v></c></row>"),
    BODY(
            input -> Feeds.body(text(input)),
            WordFile.blocks("{%p if n %}", WordFile.p("{{ na", "me }} {{r name }}"), "{%p endif %}"),
            WordFile.table(
                    2,
                    WordFile.row("{%tr for row in rows %}", ""),
                    WordFile.row("{% vm %}{{ row.a }}", "{% colspan 1 %}{% cellbg 'ff0000' %}"),
                    WordFile.row("{%tr endfor %}", "")),
            WordFile.p(
                    WordFile.bookmarkStart(1, "b"), WordFile.textBox("{{ qrcode(name) }}"), WordFile.bookmarkEnd(1))),
    /** Word's fields, written with braces as Word shows them. */
    FIELDS(
            input -> Feeds.fields(text(input)),
            "{MERGEFIELD name \\* Upper \\b \"x\"}{MERGEFIELD n \\# \"#,##0.00;(0)\"}{MERGEFIELD day \\@ \"d MMMM yy\"}",
            "{IF {MERGEFIELD n} >= 2 \"a{MERGEREC \\* roman}\" \"b\"}{SKIPIF {MERGEFIELD name} = \"x*\"}{= ROUND(2*3,1)}",
            "{MERGEFIELD TableStart:rows}{MERGEFIELD a \\* CardText}{MERGEFIELD TableEnd:rows}{NEXT}",
            "{GREETINGLINE \\f \"<<_BEFORE_ Dear >><<_FIRST0_>>\" \\e \"Hi\"}{ADDRESSBLOCK \\f \"<<_CITY_>>\"}"),
    /** Whatever is uploaded as a template, up to where LibreOffice would take over. */
    UPLOAD(
            Feeds::upload,
            "{\\rtf1\\ansi {\\field{\\*\\fldinst MERGEFIELD a}{\\fldrslt \\u171?}} \\{\\{ a \\}\\}\\bin1 x}");

    @SuppressWarnings("ImmutableEnumChecker") // The feeds hold no state.
    final Consumer<byte[]> feed;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> seeds;

    Target(Consumer<byte[]> feed, String... seeds) {
        this.feed = feed;
        this.seeds = List.of(seeds);
    }

    List<byte[]> seeds() {
        var all = new ArrayList<byte[]>();
        seeds.forEach(seed -> all.add(seed.getBytes(UTF_8)));
        if (this == UPLOAD) {
            all.add(WordFile.of("{{ name }}").bytes());
        }
        return all;
    }

    private static String text(byte[] input) {
        return new String(input, UTF_8);
    }
}
