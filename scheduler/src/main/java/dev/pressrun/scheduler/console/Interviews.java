package dev.pressrun.scheduler.console;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.compose.Composition;
import dev.pressrun.engine.contract.Interview;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.scheduler.templates.TemplateRef;
import dev.pressrun.scheduler.templates.TemplateStore;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** The contracts of stored templates, compiled for the forms and for keeping passwords off the pages. */
@Component
final class Interviews {

    private final TemplateStore templates;
    private final Cache<Key, Interview> compiled = Caffeine.newBuilder()
            .maximumSize(8)
            .expireAfterAccess(Duration.ofMinutes(15))
            .softValues()
            .build();

    private record Key(String version, Delimiters delimiters) {}

    Interviews(TemplateStore templates) {
        this.templates = templates;
    }

    Interview of(TemplateRef template, RunOptions options) {
        Delimiters delimiters =
                options.delimiters() == null ? Delimiters.DEFAULT : Delimiters.parse(options.delimiters());
        return compiled.get(
                new Key(template.version(), delimiters),
                key -> Composition.interview(TemplateFiles.fromArchive(templates.archive(key.version())), delimiters));
    }
}
