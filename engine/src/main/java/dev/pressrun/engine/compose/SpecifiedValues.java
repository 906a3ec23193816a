package dev.pressrun.engine.compose;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Fragment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Mark;
import dev.pressrun.engine.jinja.Output;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.rich.BlockSource;
import dev.pressrun.engine.rich.Rich;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** JSON whose strings may hold tags. A string that is one value tag becomes that value, so a record can give whole rows. */
final class SpecifiedValues {
    private final String file;
    private final Delimiters delimiters;
    private final Library library;
    private final List<Program> programs = new ArrayList<>();

    SpecifiedValues(String file, Delimiters delimiters, Library library) {
        this.file = file;
        this.delimiters = delimiters;
        this.library = library;
    }

    List<Program> programs() {
        return programs;
    }

    /** The same JSON, with a program in place of each string that has a tag. */
    Object compile(Object json, String path) {
        if (json instanceof Map<?, ?> members) {
            Map<Object, Object> compiled = new LinkedHashMap<>();
            members.forEach((name, value) -> {
                if (value != null) {
                    compiled.put(name, compile(value, path + "." + name));
                }
            });
            return compiled;
        }
        if (json instanceof List<?> items) {
            return IntStream.range(0, items.size())
                    .filter(at -> items.get(at) != null)
                    .mapToObj(at -> compile(items.get(at), path + "[" + at + "]"))
                    .toList();
        }
        if (json instanceof String text && !TagScanner.scan(text, delimiters).isEmpty()) {
            programs.add(Program.ofText(text, file + ", " + path, delimiters, library));
            return programs.get(programs.size() - 1);
        }
        return json;
    }

    /** A list that a tag gives inside a list is spliced into it. */
    static @Nullable Object fill(@Nullable Object compiled, Render render) {
        if (compiled instanceof Map<?, ?> members) {
            Map<Object, @Nullable Object> filled = new LinkedHashMap<>();
            members.forEach((name, value) -> filled.put(name, fill(value, render)));
            return filled;
        }
        if (compiled instanceof List<?> items) {
            List<@Nullable Object> filled = new ArrayList<>();
            for (Object item : items) {
                Object value = fill(item, render);
                filled.addAll(
                        item instanceof Program && value instanceof List<?> many ? many : Collections.singleton(value));
            }
            return filled;
        }
        if (compiled instanceof Program program) {
            Collected collected = new Collected();
            program.render(render, collected);
            return collected.value();
        }
        return compiled;
    }

    private static final class Collected implements Output {
        private final List<Object> parts = new ArrayList<>();

        @Override
        public void text(String text, Slot slot) {
            parts.add(text);
        }

        @Override
        public void value(Object value, Slot slot) {
            parts.add(value);
        }

        @Override
        public void missing(String path, Slot slot) {
            parts.add(Rich.missing(path));
        }

        @Override
        public void mark(Mark mark) {}

        Object value() {
            if (parts.size() == 1) {
                return parts.get(0);
            }
            if (parts.stream()
                    .noneMatch(part -> Rich.isRich(part) || part instanceof BlockSource || part instanceof Fragment)) {
                return parts.stream().map(Values::text).collect(Collectors.joining());
            }
            return Map.of(
                    Rich.TYPE,
                    "richtext",
                    "runs",
                    parts.stream().map(part -> Map.of("text", part)).toList());
        }
    }
}
