package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Mark;
import dev.pressrun.engine.jinja.Output;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.ProblemException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills the tags of a config's Markdown. What a tag prints stays text, but for the links of {@code kb_link}. */
final class HelpText implements Output {

    private static final Pattern PUNCTUATION = Pattern.compile("\\p{Punct}");

    private final StringBuilder markdown = new StringBuilder();

    private record Link(String page, String text) implements CustomValue {

        @Override
        public @Nullable Object member(String name) {
            return null;
        }
    }

    private HelpText() {}

    /** Help must not stop a form, so a fault in it takes its place. */
    static String of(String source, Library library, Render render, Map<String, ?> variables) {
        Library linking = library.withFunction(
                "kb_link",
                arguments -> new Link(arguments.expect("page, text").text(0), arguments.text(1, arguments.text(0))));
        HelpText help = new HelpText();
        try {
            Program.ofText(source, "the help", Delimiters.DEFAULT, linking).render(render, variables, help);
            return help.markdown.toString();
        } catch (ProblemException e) {
            return escaped(e.problems().get(0).message());
        }
    }

    @Override
    public void text(String text, Slot slot) {
        markdown.append(text);
    }

    @Override
    public void value(Object value, Slot slot) {
        markdown.append(
                value instanceof Link link
                        ? "[" + escaped(link.text()) + "](kb/" + URLEncoder.encode(link.page(), StandardCharsets.UTF_8)
                                + ")"
                        : escaped(Values.text(value)));
    }

    @Override
    public void missing(String path, Slot slot) {
        markdown.append('…');
    }

    @Override
    public void mark(Mark mark) {
        // Plain text has no marks.
    }

    private static String escaped(String text) {
        return PUNCTUATION.matcher(text).replaceAll("\\\\$0");
    }
}
