package dev.pressrun.common.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "inputs/",
                "inputs",
                "inputs2/a",
                "/inputs/a",
                "inputs/../runs/a",
                "inputs/./a",
                "inputs//a",
                "inputs/..\\a",
                "inputs/a\nb"
            })
    void aKeyThatCouldLeadOutOfTheInputPrefixIsNotAnInput(String key) {
        assertThat(Keys.isInput(key)).isFalse();
    }

    @Test
    void anOrdinaryKeyUnderThePrefixIsAnInput() {
        assertThat(Keys.isInput("inputs/März 2027/a..b.csv")).isTrue();
    }

    @Test
    void theSharedPrefixOfNamesNeverCutsACharacter() {
        assertThat(Keys.files("r", List.of("a/000120", "a/000131"))).isEqualTo("runs/r/files/a/0001");
        assertThat(Keys.files("r", List.of("x😀", "x😁"))).isEqualTo("runs/r/files/x");
    }
}
