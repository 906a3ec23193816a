package dev.pressrun.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PressrunTest {

    @Test
    void theVersionComesFromTheBuild() {
        assertThat(Cli.run("--version").out()).matches("pressrun \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void everyCommandHasHelp() {
        assertThat(new CommandLine(Pressrun.class).getSubcommands().keySet())
                .contains("demo", "render", "inspect", "up", "scheduler", "worker", "submit", "status", "fetch", "runs")
                .allSatisfy(
                        command -> assertThat(Cli.run(command, "--help").out()).contains("Usage: pressrun " + command));
    }

    @Test
    void theManualNamesEveryCommandAndOption() throws IOException {
        String page = Files.readString(Program.checkout().resolve("docs/cli.md"));

        assertThat(words(new CommandLine(Pressrun.class)).distinct())
                .filteredOn(word -> !page.matches("(?s).*[`\\s\\[]" + word + "[`\\s\\]=].*"))
                .isEmpty();
    }

    private static Stream<String> words(CommandLine command) {
        return Stream.of(
                        Stream.of(command.getCommandName()),
                        command.getCommandSpec().options().stream().map(option -> option.longestName()),
                        command.getSubcommands().values().stream().flatMap(PressrunTest::words))
                .flatMap(words -> words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rendr                           | Did you mean: pressrun render
            status                          | Missing required parameter: 'RUN'
            runs --limit many               | is not an int
            submit absent.docx absent.csv   | absent.docx
            up --port 70000                 | --port is a number from 0 to 65535
            up --prot=80                    | Unknown argument: '--prot'
            worker --config absent.yml      | absent.yml: no such file
            """)
    void aMistakeGetsASentenceAndNoStackTrace(String line, String message) {
        Cli result = Cli.run((Object[]) line.split(" ", -1));

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message).doesNotContain("\tat ");
    }
}
