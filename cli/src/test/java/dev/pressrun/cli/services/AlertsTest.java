package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertsTest {
    private static final Path CASES = Prometheus.RULES.resolveSibling("alerts_test.yml");

    @Test
    void theRulesPassTheirCases(@TempDir Path folder) throws InterruptedException {
        Program promtool = Program.start(
                folder.resolve("promtool.log"),
                List.of(Prometheus.executable("promtool"), "test", "rules", CASES.toString()));

        assertThat(promtool.awaitExit()).as(promtool::output).isZero();
        assertThat(promtool.output()).contains("SUCCESS");
    }

    @Test
    void eachAlertHasACaseInWhichItFiresAndAnEntryInTheRunbook() throws IOException {
        String cases = Files.readString(CASES);
        String runbook = Files.readString(Program.checkout().resolve("docs/runbook.md"));
        List<String> alerts = Pattern.compile("- alert: (\\w+)")
                .matcher(Files.readString(Prometheus.RULES))
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(alerts).isNotEmpty().allSatisfy(alert -> {
            assertThat(cases).contains("runbook: docs/runbook.md#" + alert.toLowerCase(Locale.ROOT) + "\n");
            assertThat(runbook).contains("\n## " + alert + "\n");
        });
    }
}
