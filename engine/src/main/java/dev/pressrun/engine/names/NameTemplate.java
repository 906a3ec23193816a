package dev.pressrun.engine.names;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Mark;
import dev.pressrun.engine.jinja.Output;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.jinja.Values;
import java.util.regex.Pattern;

/** The template of {@code --name}. Only its own slashes make folders; one in a value does not. */
public final class NameTemplate {
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(?:docx|pdf|html)\\s*$");

    private final Program program;

    public NameTemplate(String source, Library library) {
        program = Program.ofText(EXTENSION.matcher(source).replaceFirst(""), "--name", Delimiters.DEFAULT, library);
    }

    public Program program() {
        return program;
    }

    /** The zero-padded record number. */
    public static String numbered(long number) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, 6 - digits.length())) + digits;
    }

    /** A safe path without extension; where the record leaves the file's name empty, its number stands in. */
    public String name(Render render, long number) {
        StringBuilder name = new StringBuilder();
        program.render(render, new Output() {
            @Override
            public void text(String text, Slot slot) {
                name.append(text.replace('\\', '/'));
            }

            @Override
            public void value(Object value, Slot slot) {
                name.append(Values.text(value).replace('/', '_'));
            }

            @Override
            public void missing(String path, Slot slot) {
                value(path, slot);
            }

            @Override
            public void mark(Mark mark) {}
        });
        String path = SafePath.of(EXTENSION.matcher(name).replaceFirst(""));
        return path.isEmpty() || path.endsWith("/") ? path + numbered(number) : path;
    }
}
