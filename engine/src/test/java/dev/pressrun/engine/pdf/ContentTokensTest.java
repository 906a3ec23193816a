package dev.pressrun.engine.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentTokensTest {
    private static final List<String> STEPS = List.of(
            "/F1 10.5 Tf",
            "-1 +.5 Td",
            "<HEX>Tj",
            "<HEX 7>Tj",
            "[<HEX>-12<HEX> 3.5 <HEX>]TJ",
            "[]TJ",
            "/Span<</ActualText<FEFFHEX>>>BDC",
            "/Span<</Alt(a \\) (b <41>Tj) %\\\\)/MCID 3>>BDC",
            "% <42>Tj /Im9 Do\nq",
            "/Im4 Do",
            "f*");

    @Test
    void findsTheOperatorsAndTheShownCodesThatPdfBoxDoes() throws IOException {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            StringBuilder page = new StringBuilder();
            for (int step = 0; step < 20; step++) {
                byte[] shown = new byte[random.nextInt(5)];
                random.nextBytes(shown);
                page.append(STEPS.get(random.nextInt(STEPS.size()))
                        .replace("HEX", HexFormat.of().formatHex(shown)));
                page.append(List.of(" ", "\n", "\r\n").get(random.nextInt(3)));
            }

            assertThat(ours(page.toString())).as("seed %d: %s", seed, page).isEqualTo(theirs(page.toString()));
        }
    }

    @Test
    void givesNamesWithoutTheirSlash() {
        var tokens = new ContentTokens("q/Im12/F#33 9 Tf".getBytes(ISO_8859_1));
        List<String> names = new ArrayList<>();
        while (tokens.next()) {
            if (tokens.isName()) {
                names.add(tokens.text());
            }
        }

        assertThat(names).containsExactly("Im12", "F3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(plain)Tj", "[<01>(plain)]TJ", "BI /W 1 ID x EI"})
    void whatItCannotReadForSureEndsTheBatch(String page) {
        assertThatThrownBy(() -> ours(page)).isInstanceOf(Unbatchable.class);
    }

    private static List<String> ours(String page) {
        List<String> steps = new ArrayList<>();
        var tokens = new ContentTokens(page.getBytes(ISO_8859_1));
        while (tokens.next()) {
            String text = tokens.text();
            if (!tokens.isName()) {
                steps.add(text + (text.equalsIgnoreCase("Tj") ? tokens.codes() : ""));
            }
        }
        return steps;
    }

    private static List<String> theirs(String page) throws IOException {
        List<String> steps = new ArrayList<>();
        BitSet codes = new BitSet();
        for (Object token : new PDFStreamParser(page.getBytes(ISO_8859_1)).parse()) {
            if (token instanceof Operator operator) {
                steps.add(operator.getName() + (operator.getName().equalsIgnoreCase("Tj") ? codes : ""));
                codes.clear();
            } else {
                note(token, codes);
            }
        }
        return steps;
    }

    private static void note(Object operand, BitSet codes) {
        if (operand instanceof COSArray array) {
            array.forEach(item -> note(item, codes));
        } else if (operand instanceof COSString string) {
            for (byte code : string.getBytes()) {
                codes.set(code & 0xff);
            }
        }
    }
}
