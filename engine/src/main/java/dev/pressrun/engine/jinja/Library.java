package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Tokens;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The filters, tests, functions and files that a template can use. Immutable. */
public final class Library {
    private static final Library STANDARD = new Library(
            Builtin.byName(
                    TextFilter.values(),
                    NumberFilter.values(),
                    ListFilter.values(),
                    SelectionFilter.values(),
                    OrderFilter.values(),
                    WebFilter.values(),
                    ValueFilter.values()),
            Builtin.byName(GlobalFunction.values()),
            Map.of(),
            path -> null);

    private final Map<String, TemplateFunction> filters;
    private final Map<String, TemplateFunction> functions;
    private final Map<String, Expression> values;
    private final Sources sources;

    /** The texts that {@code import} and {@code include} can name. */
    @FunctionalInterface
    public interface Sources {
        /** Null where there is no such file. */
        @Nullable
        String read(String path);
    }

    private Library(
            Map<String, TemplateFunction> filters,
            Map<String, TemplateFunction> functions,
            Map<String, Expression> values,
            Sources sources) {
        this.filters = filters;
        this.functions = functions;
        this.values = values;
        this.sources = sources;
    }

    /** What Jinja itself has. */
    public static Library standard() {
        return STANDARD;
    }

    public Library withFilter(String name, TemplateFunction filter) {
        return withFilters(Map.of(name, filter));
    }

    public Library withFilters(Map<String, ? extends TemplateFunction> added) {
        return new Library(joined(filters, added), functions, values, sources);
    }

    public Library withFunction(String name, TemplateFunction function) {
        return new Library(filters, joined(functions, Map.of(name, function)), values, sources);
    }

    /** Adds a variable, worked out each time that it is read. A record's own field of that name wins. */
    public Library withValue(String name, Expression value) {
        return new Library(filters, functions, joined(values, Map.of(name, value)), sources);
    }

    public Library withSources(Sources files) {
        return new Library(filters, functions, values, files);
    }

    /** Makes the macros of a text, written with Jinja's own delimiters, functions that need no import. */
    public Library withMacros(String source, String fileName) {
        Program program = Program.ofMacros(source, fileName, this);
        Map<String, TemplateFunction> macros = new HashMap<>();
        for (String name : program.macroNames()) {
            macros.put(name, new SharedMacro(program, name));
        }
        return new Library(filters, joined(functions, macros), values, sources);
    }

    public boolean hasFilter(String name) {
        return filters.containsKey(name);
    }

    private static <T> Map<String, T> joined(Map<String, T> old, Map<String, ? extends T> added) {
        Map<String, T> all = new HashMap<>(old);
        all.putAll(added);
        return all;
    }

    TemplateFunction filter(String name) {
        TemplateFunction filter = filters.get(name);
        if (filter == null) {
            throw Tokens.error("unknown filter \"" + name + '"' + Spelling.suggestion(name, filters.keySet()));
        }
        return filter;
    }

    @Nullable
    TemplateFunction function(String name) {
        return functions.get(name);
    }

    Set<String> functionNames() {
        return functions.keySet();
    }

    /** Whether calling the function may change a list or dict that it is given. */
    boolean mutates(String function) {
        return functions.get(function) instanceof SharedMacro macro
                && macro.file().mutates();
    }

    boolean hasValue(String name) {
        return values.containsKey(name);
    }

    /** {@link Frame#ABSENT} where there is none. */
    @Nullable
    Object value(String name, Scope scope) {
        Expression value = values.get(name);
        return value == null ? Frame.ABSENT : value.evaluate(scope);
    }

    Sources sources() {
        return sources;
    }
}
