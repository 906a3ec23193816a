package dev.pressrun.worker;

import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.records.RecordSource;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Takes one small document down the path of every other, from template to PDF. */
record TrialPage(Engine engine) implements Runnable {

    @Override
    public void run() {
        Template template = engine.compile(
                TemplateFiles.of("trial.md", "{{ word }}".getBytes(StandardCharsets.UTF_8)),
                RunOptions.builder().formats(List.of(Format.PDF)).build());
        try (Intake intake = template.intake(RecordSource.of("the trial", List.of(Map.of("word", "Ready"))))) {
            template.render(intake, outcome -> {
                if (outcome.documents().isEmpty()) {
                    throw new IllegalStateException(outcome.entries().get(0).report());
                }
            });
        }
    }
}
