package dev.pressrun.engine.docx;

import static dev.pressrun.engine.docx.WordFile.SECTION;
import static dev.pressrun.engine.docx.WordFile.blocks;
import static dev.pressrun.engine.docx.WordFile.bookmarkEnd;
import static dev.pressrun.engine.docx.WordFile.bookmarkStart;
import static dev.pressrun.engine.docx.WordFile.fieldMark;
import static dev.pressrun.engine.docx.WordFile.instruction;
import static dev.pressrun.engine.docx.WordFile.noteReference;
import static dev.pressrun.engine.docx.WordFile.p;
import static dev.pressrun.engine.docx.WordFile.row;
import static dev.pressrun.engine.docx.WordFile.run;
import static dev.pressrun.engine.docx.WordFile.table;
import static dev.pressrun.engine.docx.WordFile.textBox;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Templates made by chance: any structure, with blocks that open and close anywhere, in runs cut anywhere. */
class SoundOutputPropertyTest {
    private static final String HOLE = "§";
    private static final List<List<String>> BLOCKS = List.of(
            List.of("if yes", "endif"),
            List.of("if no", "endif"),
            List.of("if no", "else", "endif"),
            List.of("for x in two", "endfor"),
            List.of("for x in empty", "else", "endfor"),
            List.of("for x in two", "if loop.first", "continue", "endif", "endfor"),
            List.of("for x in two", "break", "endfor"),
            List.of("filter upper", "endfilter"),
            List.of("set kept", "endset"),
            List.of("with", "endwith"));
    private static final List<String> VALUES = List.of(
            "{{ text }}",
            "{{ rich }}",
            "{{ blocks }}",
            "{{p blocks }}",
            "{{ subdoc('sub.docx') }}",
            "{{ image('a.png') }}",
            "{{ kept|default('') }}",
            "{# note #}",
            "word",
            " ",
            "",
            "",
            "");
    private static final byte[] PICTURE = Pictures.of("png", 2, 2);
    private static final byte[] SUBDOCUMENT = WordFile.of(
                    p(bookmarkStart(1, "in"), "sub", bookmarkEnd(1)), table(1, row("cell")))
            .bytes();

    @Test
    void everyTemplateGivesASoundFileOrALocatedError() {
        int rendered = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            WordFile file = WordFile.of(withTags(new Structure(random).blocks(2), random))
                    .withNotes("note {{ text }}")
                    .withLink("link", "https://example.org/{{ yes }}")
                    .beside("a.png", PICTURE)
                    .beside("sub.docx", SUBDOCUMENT);
            try {
                file.render(record(random));
                rendered++;
            } catch (ProblemException refused) {
                assertThat(refused.problems())
                        .as("seed %d", seed)
                        .allMatch(problem -> problem.place().position().contains("paragraph"));
            } catch (RuntimeException | AssertionError fault) {
                throw new AssertionError("seed " + seed, fault);
            }
        }
        assertThat(rendered).isGreaterThan(500);
    }

    @Test
    void howRunsCutTheTextMakesNoDifference() {
        String text = "a {% for x in two %}{{ x ~ '}' }}{# c #}{_{ {%- endfor %} “{{ text|length > 0 }}”";
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            assertThat(WordFile.of(p(cut(text, random))).render(record(random)).lines())
                    .containsExactly("a 1}{{2}{{ “True”");
        }
    }

    @Test
    void anyValueReadsBackAsItselfLessWhatXmlForbids() {
        for (int seed = 0; seed < 200; seed++) {
            String value = noise(new Random(seed)).replaceAll("[\r\007\f]", "");
            assertThat(WordFile.of("{{ v }}").render(Map.of("v", value)).lines())
                    .containsExactly(value.replaceAll("[\\x00\\x1f\\x{fffe}\\x{d800}-\\x{dfff}]", ""));
        }
    }

    private static String noise(Random random) {
        String alphabet = "a <>&\"'{}%]\t\n\r\007\f\0\037éש\ufffe\ud83d\ude00";
        return random.ints(1 + random.nextInt(12), 0, alphabet.length())
                .mapToObj(at -> alphabet.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    private static Map<String, Object> record(Random random) {
        Map<String, Object> cell = Map.of("content", noise(random));
        return Map.of(
                "yes",
                true,
                "no",
                false,
                "two",
                List.of(1L, 2L),
                "empty",
                List.of(),
                "text",
                noise(random),
                "rich",
                Map.of(
                        "$type",
                        "richtext",
                        "runs",
                        List.of(Map.of("text", noise(random), "url", "https://example.org"))),
                "blocks",
                Map.of(
                        "$type",
                        "blocks",
                        "content",
                        List.of(
                                Map.of("text", noise(random), "bullet", true),
                                Map.of("rows", List.of(Map.of("cells", List.of(cell, cell)))))));
    }

    /** Deals well-nested tags out over the holes, with no regard to what holds them. */
    private static String withTags(String structure, Random random) {
        String[] around = structure.split(HOLE, -1);
        List<String> tags = tags(random, 2);
        int[] holes = random.ints(tags.size(), 0, around.length - 1).sorted().toArray();
        StringBuilder xml = new StringBuilder(around[0]);
        int next = 0;
        for (int hole = 0; hole < around.length - 1; hole++) {
            StringBuilder text = new StringBuilder(pick(VALUES, random));
            while (next < holes.length && holes[next] == hole) {
                String reach = around[hole].endsWith("</w:tcPr><w:p>")
                        ? pick(List.of("", "p", "tr", "tc"), random)
                        : pick(List.of("", "", "p", "r", "-"), random);
                text.append("{%" + reach + " " + tags.get(next++) + " %}")
                        .append(random.nextBoolean() ? "" : pick(VALUES, random));
            }
            xml.append(cut(text.toString(), random)).append(around[hole + 1]);
        }
        return xml.toString();
    }

    private static List<String> tags(Random random, int depth) {
        List<String> tags = new ArrayList<>();
        for (String tag : pick(BLOCKS, random)) {
            tags.add(tag);
            if (depth > 0 && random.nextInt(4) == 0) {
                tags.addAll(tags(random, depth - 1));
            }
        }
        return tags;
    }

    private static String cut(String text, Random random) {
        StringBuilder runs = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int end = Math.min(text.length(), at + 1 + random.nextInt(8));
            runs.append(run(pick(List.of("", "<w:b/>", "<w:i/>"), random), text.substring(at, end)));
            runs.append(random.nextInt(6) == 0 ? "<w:proofErr w:type=\"gramEnd\"/>" : "");
            at = end;
        }
        return runs.toString();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static final class Structure {
        private final Random random;
        private int ids;

        Structure(Random random) {
            this.random = random;
        }

        String blocks(int depth) {
            if (depth == 2 && random.nextInt(3) == 0) {
                return table(
                        2,
                        row(paragraph(0), paragraph(0)),
                        row(paragraph(0), paragraph(0)),
                        row(paragraph(0), paragraph(0)));
            }
            StringBuilder xml = new StringBuilder();
            for (int count = random.nextInt(3); count > 0; count--) {
                int id = ++ids;
                xml.append(
                        switch (depth == 0 ? 9 : random.nextInt(9)) {
                            case 0 -> table(2, row(blocks(depth - 1), blocks(0)), row(blocks(0), blocks(0)));
                            case 1 -> control(blocks(depth - 1));
                            case 2 -> bookmarkStart(id, "b" + id) + blocks(0) + bookmarkEnd(id);
                            case 3 ->
                                p(fieldMark("begin"), instruction("TOC"), fieldMark("separate"), "<w:x/>")
                                                .replace("<w:x/>", HOLE)
                                        + "<w:p>" + HOLE + fieldMark("end") + "</w:p>";
                            case 4 -> "<w:p><w:pPr>" + SECTION + "</w:pPr>" + HOLE + "</w:p>";
                            default -> paragraph(depth);
                        });
            }
            return xml + paragraph(depth);
        }

        private String paragraph(int depth) {
            int id = ++ids;
            String middle =
                    switch (random.nextInt(12)) {
                        case 0 -> "<w:hyperlink r:id=\"link\">" + HOLE + "</w:hyperlink>";
                        case 1 -> control(HOLE);
                        case 2 -> bookmarkStart(id, "b" + id) + HOLE + bookmarkEnd(id);
                        case 3 ->
                            fieldMark("begin") + instruction("PAGE") + fieldMark("separate") + HOLE + fieldMark("end");
                        case 4 -> depth == 2 ? noteReference(1) : "";
                        case 5 -> textBox("{{ blocks }}");
                        default -> "";
                    };
            return "<w:p>" + HOLE + middle + (middle.isEmpty() ? "" : HOLE) + "</w:p>";
        }

        private static String control(String content) {
            return "<w:sdt><w:sdtPr><w:id w:val=\"1\"/></w:sdtPr><w:sdtContent>" + content + "</w:sdtContent></w:sdt>";
        }
    }
}
