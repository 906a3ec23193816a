package dev.pressrun.engine.contract;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.TemplateFunction;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The variable {@code meta}: the run's clock, and which template this is. */
final class Meta {
    private final String name;
    private final TemplateFiles files;
    private volatile @Nullable String version;

    Meta(TemplateFiles files) {
        this.name = files.name().replaceFirst("\\.[^.]*$", "");
        this.files = files;
    }

    CustomValue in(Scope scope) {
        ZonedDateTime now = scope.render().environment().now();
        CustomValue template = new Lazy(name, member -> switch (member) {
            case "name" -> name;
            case "version" -> version();
            default -> null;
        });
        return new Lazy("meta", member -> switch (member) {
            case "now" -> (TemplateFunction) arguments -> now;
            // The same for every document of a run, wherever and however often it is rendered.
            case "session_id" ->
                Long.toString(now.toEpochSecond(), Character.MAX_RADIX) + "-"
                        + version().substring(0, 8);
            case "template" -> template;
            default -> null;
        });
    }

    /** Hashing reads every file of the template, so it waits for a template that asks. */
    private String version() {
        String known = version;
        if (known == null) {
            known = files.hash();
            version = known;
        }
        return known;
    }

    private record Lazy(String text, Function<String, @Nullable Object> members) implements CustomValue {
        @Override
        public @Nullable Object member(String name) {
            return members.apply(name);
        }
    }
}
