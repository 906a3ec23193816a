package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded properties of the scanner, the parser and the evaluator. */
class RandomTemplatesTest {
    private static final List<String> SCRAPS = List.of(
            "{{", "}}", "{%", "%}", "{#", "#}", "-", " ", " ", "'", "\"", "“", "’", "\\", "(", ")", "[", "]", "{", "}",
            "|", ".", ",", ":", "=", "a", "1", "0x", "e", "if ", "for ", " in ", "endif", "endfor", "raw", "endraw",
            "else", " is ", "set ", "*", "😀", "\n");
    private static final List<String> OPERANDS = List.of(
            "0",
            "-1",
            "3",
            "2.5",
            "10 ** 30",
            "''",
            "'a b'",
            "'%s{}'",
            "'😀x'",
            "'2031-01-31'",
            "'12:30'",
            "none",
            "true",
            "[]",
            "[2, 'a', none]",
            "[[1, 2]]",
            "(1,)",
            "{}",
            "{'a': 1}",
            "gone",
            "row",
            "row.n",
            "row.t",
            "row.d",
            "row.e",
            "range(3)",
            "now()",
            "namespace()",
            "(1 if 0)");
    private static final List<String> SIGNS = List.of("+", "-", "*", "/", "//", "%", "**", "~", "<", "==", "in", "and");

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void rendersOrFailsWithAPlace(String template, Map<String, ?> record, Missing missing) {
        try {
            assertThat(Templates.compile(template).uses()).isNotNull();
            Templates.render(template, record, missing);
        } catch (ProblemException e) {
            assertThat(e.problems().get(0).place())
                    .as("the place of the fault in %s", template)
                    .isNotNull();
        } catch (RuntimeException e) {
            throw new AssertionError("not a user's error: " + template, e);
        }
    }

    @Test
    void anyTextRendersOrFailsWithAPlace() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            String scraps = Stream.generate(() -> pick(SCRAPS, random))
                    .limit(random.nextInt(9))
                    .collect(Collectors.joining());
            rendersOrFailsWithAPlace(
                    pick(List.of("%s", "{{%s}}", "{%%%s%%}"), random)
                            .replace("%%", "%")
                            .replace("%s", scraps),
                    Map.of("a", 1L),
                    Missing.ERROR);
        }
    }

    @Test
    void anyFunctionOnAnyValuesRendersOrFailsWithAPlace() {
        List<String> calls = new ArrayList<>();
        Builtin.byName(
                        TextFilter.values(),
                        NumberFilter.values(),
                        ListFilter.values(),
                        SelectionFilter.values(),
                        OrderFilter.values(),
                        WebFilter.values(),
                        ValueFilter.values())
                .keySet()
                .stream()
                .sorted()
                .forEach(name -> calls.add("|" + name));
        Builtin.byName(StringMethod.values(), ListMethod.values(), DictMethod.values(), DateMethod.values())
                .keySet()
                .stream()
                .sorted()
                .forEach(name -> calls.add("." + name));
        Builtin.byName(ValueTest.values()).keySet().stream().sorted().forEach(name -> calls.add(" is " + name));
        Stream.of(
                        "format_number",
                        "format_amount",
                        "format_date",
                        "format_time",
                        "strftime",
                        "date_add",
                        "cardinal",
                        "ordinal",
                        "roman",
                        "plural",
                        "itemize",
                        "indefinite")
                .forEach(name -> calls.add("|" + name));
        Map<String, Object> record = Map.of("row", Templates.row("n|t|d|e", "7|x|2031-02-03|"));
        Random random = new Random(2);
        for (int i = 0; i < 30_000; i++) {
            String arguments = Stream.generate(() -> pick(OPERANDS, random))
                    .limit(random.nextInt(3))
                    .collect(Collectors.joining(", "));
            String rest =
                    switch (random.nextInt(8)) {
                        case 0, 1 -> " " + pick(SIGNS, random) + " " + pick(OPERANDS, random);
                        case 2 -> "[" + arguments.replace(", ", ":") + "]";
                        default -> pick(calls, random) + "(" + arguments + ")";
                    };
            rendersOrFailsWithAPlace(
                    "{{ (" + pick(OPERANDS, random) + ")" + rest + " }}",
                    record,
                    pick(List.of(Missing.values()), random));
        }
    }

    @Test
    void anyTextSurvivesBeingWrittenAsALiteral() {
        Random random = new Random(3);
        for (int i = 0; i < 3_000; i++) {
            String text = Stream.generate(() -> pick(SCRAPS, random))
                    .limit(random.nextInt(8))
                    .collect(Collectors.joining());
            // A curled quote before }} is read as the end of a literal whose closing quote Word has curled.
            String literal = Notation.python(text.matches("(?s).*[“’].*}}.*") ? text.replace("}", "") : text);
            assertThat(Notation.python(Templates.render("{{ " + literal + " }}", Map.of())))
                    .isEqualTo(literal);
        }
    }

    @Test
    void sumsAndProductsOfMoneyAreExact() {
        Random random = new Random(4);
        for (int i = 0; i < 2_000; i++) {
            BigDecimal a = BigDecimal.valueOf(random.nextLong(-99_999_999_999L, 99_999_999_999L), 2);
            BigDecimal b = BigDecimal.valueOf(random.nextLong(1, 99_999), 3);
            String[] results = Templates.render(
                            "{{ a * b + a }} {{ (a / b * b)|round(2) }} {{ a // b * b + a % b }}",
                            Map.of("a", a, "b", b))
                    .split(" ", -1);
            assertThat(new BigDecimal(results[0]))
                    .isEqualByComparingTo(a.multiply(b).add(a));
            assertThat(new BigDecimal(results[1])).isEqualByComparingTo(a);
            assertThat(new BigDecimal(results[2])).isEqualByComparingTo(a);
        }
    }
}
