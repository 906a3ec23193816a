package dev.pressrun.engine.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzFindingsTest {

    static List<Path> findings() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz"))) {
            return files.sorted().toList();
        }
    }

    /** A finding's name starts with its target's. */
    @ParameterizedTest
    @MethodSource("findings")
    void whatOnceBrokeAParserIsNowReadOrRefused(Path finding) throws IOException {
        String name = finding.getFileName().toString();
        Target target = Target.valueOf(name.substring(0, name.indexOf('-')).toUpperCase(Locale.ROOT));
        byte[] input = Files.readAllBytes(finding);

        assertThatNoException().isThrownBy(() -> Fuzzer.feed(target, input));
    }

    /** A seed that is refused would leave the fuzzer outside the door. */
    @ParameterizedTest
    @EnumSource
    void everySeedIsValid(Target target) {
        assertThat(target.seeds()).isNotEmpty().allSatisfy(seed -> assertThatNoException()
                .isThrownBy(() -> target.feed.accept(seed)));
    }
}
