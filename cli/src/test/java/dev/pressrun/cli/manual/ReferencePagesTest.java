package dev.pressrun.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.Pressrun;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Holds the settings page and the command page to the code. */
class ReferencePagesTest {

    @Test
    void theSettingsPageHasEverySettingAndNoOther() throws IOException {
        assertThat(documentedDefaults().keySet())
                .filteredOn(name -> name.startsWith("pressrun."))
                .hasSameElementsAs(Setting.ALL.stream().map(Setting::name).toList());
    }

    @Test
    void theSettingsPageHasTheDefaultsOfTheCode() throws IOException {
        Map<String, String> page = documentedDefaults();

        // Zero stands for "worked out", and the page says how.
        assertThat(Setting.ALL)
                .filteredOn(setting -> !setting.byDefault().matches("0?"))
                .isNotEmpty()
                .allSatisfy(setting -> assertThat(page.get(setting.name())).isEqualTo(setting.byDefault()));
    }

    @Test
    void theCommandPageNamesNoCommandOrOptionThatIsGone() throws IOException {
        List<CommandLine> commands =
                withSubcommands(new CommandLine(Pressrun.class)).toList();

        assertThat(all("(?m)^pressrun ([a-z]+)", page("cli.md")))
                .isNotEmpty()
                .isSubsetOf(commands.stream().map(CommandLine::getCommandName).toList());
        assertThat(all("(--(?!pressrun\\.)[a-z][a-z-]*)", page("cli.md")))
                .isNotEmpty()
                .isSubsetOf(commands.stream()
                        .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                        .toList());
    }

    /** The rows of every table of settings. In a row, {@code .password} shares the start of the name before it. */
    private static Map<String, String> documentedDefaults() throws IOException {
        Map<String, String> defaults = new HashMap<>();
        for (String table : all("(?m)^\\| Setting \\|.*\\n((?:\\|.*\\n)+)", page("settings.md"))) {
            table.lines().map(row -> row.split("\\|", -1)).forEach(cells -> {
                String previous = "";
                for (String name : all("`([^`]+)`", cells[1])) {
                    previous = name.startsWith(".") ? previous.substring(0, previous.lastIndexOf('.')) + name : name;
                    defaults.put(previous, cells[2].replace("`", "").strip());
                }
            });
        }
        return defaults;
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command),
                command.getSubcommands().values().stream().flatMap(ReferencePagesTest::withSubcommands));
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static String page(String name) throws IOException {
        return Files.readString(Program.checkout().resolve("docs/" + name));
    }
}
