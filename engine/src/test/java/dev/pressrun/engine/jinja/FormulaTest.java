package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.problem.Place;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            len(lines) > 1 and note is None and ok is not False => True
            sum(l.qty * l['price'] for l in lines if l.qty > 1) => 7.5
            [l.qty for l in lines] => [1, 3]
            max(1, 5, 2), min([4, 3]), abs(-2), round(2.5), round(2.345, 2), int('7'), float(2), str(1) => (5, 3, 2, 3, 2.35, 7, 2.0, '1')
            -2 ** 2, 2 ** 3 ** 2 => (-4, 512)
            all(l.qty for l in lines), any([]), sorted([2, 1]), len(set([1, 1])), 'a' in {'a', 'b'} => (True, False, [1, 2], 1, True)
            f'{lines[1].price:.2f} for {len(lines)}' => 2.50 for 2
            lines|length => 2
            """)
    void pythonsSpellingIsAccepted(String source, String expected) {
        Render render = new Render(
                Templates.json("{lines: [{qty: 1, price: 9}, {qty: 3, price: 2.5}], note: null, ok: true}"),
                Templates.environment(Missing.ERROR));
        assertThat(Values.text(Formula.compile(source, new Place("config.yml", "", ""), Library.standard())
                        .evaluate(render, Map.of())))
                .isEqualTo(expected);
    }
}
