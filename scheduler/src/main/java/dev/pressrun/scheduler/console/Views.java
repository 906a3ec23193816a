package dev.pressrun.scheduler.console;

import com.samskivert.mustache.DefaultCollector;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/** Fills the Mustache files under {@code console/}. Every value is escaped unless its tag has three braces. */
final class Views {

    private final Map<String, Template> compiled = new ConcurrentHashMap<>();
    private final Mustache.Compiler compiler = Mustache.compiler()
            .withCollector(new PlainData())
            .withLoader(name -> new StringReader(source(name)))
            .withFormatter(value -> value instanceof Long count ? Wording.count(count) : String.valueOf(value))
            .nullValue("")
            .emptyStringIsFalse(true)
            .zeroIsFalse(true);

    String fill(String view, Map<String, @Nullable Object> model) {
        return compiled.computeIfAbsent(view, name -> compiler.compile(source(name)))
                .execute(model);
    }

    private static String source(String view) {
        try {
            return new ClassPathResource("console/" + view + ".html", Views.class.getClassLoader())
                    .getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only maps and records have members, so that a section over a string hides no name; a list has {@code any}. */
    private static final class PlainData extends DefaultCollector {

        @Override
        public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
            if (context instanceof Collection && name.equals("any")) {
                return (list, unused) -> !((Collection<?>) list).isEmpty();
            }
            return context instanceof Map || context instanceof Record ? super.createFetcher(context, name) : null;
        }
    }
}
