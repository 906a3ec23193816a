package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.jinja.python.WebText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Jinja's filters that make or take apart HTML, JSON and addresses. What they give is text like any other. */
enum WebFilter implements Builtin {
    STRIPTAGS("value"),
    TOJSON("value, indent"),
    URLENCODE("value"),
    URLIZE("value, trim_url_limit, nofollow, target, rel, extra_schemes"),
    XMLATTR("d, autospace");

    private final String parameters;

    WebFilter(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public String parameters() {
        return parameters;
    }

    @Override
    public Object apply(Arguments arguments) {
        Object value = arguments.required(0);
        return switch (this) {
            case STRIPTAGS -> WebText.stripTags(Values.text(value));
            case TOJSON ->
                Notation.json(
                        value,
                        arguments.get(1) instanceof Number
                                ? " ".repeat(TextFilter.width(arguments.integer(1)))
                                : arguments.textOrNull(1));
            case URLENCODE ->
                value instanceof Map || value instanceof List
                        ? query(value, arguments)
                        : WebText.encode(Values.text(value), false);
            case URLIZE -> link(arguments);
            case XMLATTR -> attributes(value, arguments.flag(1, true));
        };
    }

    private static String query(Object value, Arguments arguments) {
        List<String> pairs = new ArrayList<>();
        for (Object entry : value instanceof Map<?, ?> map ? Dict.pairs(map) : arguments.items(0)) {
            List<?> pair = Sequences.unpacked(entry, 2);
            String encoded = WebText.encode(Values.text(pair.get(0)), true) + "="
                    + WebText.encode(Values.text(pair.get(1)), true);
            arguments.frame().render().handle(encoded);
            pairs.add(encoded);
        }
        return ListFilter.join(pairs, "&");
    }

    private static String link(Arguments arguments) {
        Set<String> relations = new TreeSet<>(Strings.split(arguments.text(4, ""), null, -1));
        relations.add("noopener");
        if (arguments.flag(2, false)) {
            relations.add("nofollow");
        }
        String attributes = " rel=\"" + WebText.escape(String.join(" ", relations)) + '"'
                + (arguments.get(3) == null ? "" : " target=\"" + WebText.escape(arguments.text(3)) + '"');
        List<String> schemes =
                Sequences.items(arguments.get(5)).stream().map(Values::text).toList();
        String text = arguments.text(0);
        Limits.checkText((long) Strings.count(text, ".") * attributes.length());
        arguments.frame().render().spend(text.length());
        return WebText.link(text, Math.max(0, arguments.integer(1, Integer.MAX_VALUE)), attributes, schemes);
    }

    private static String attributes(@Nullable Object value, boolean leadingSpace) {
        StringBuilder text = new StringBuilder();
        for (Object entry : ValueFilter.pairs(value)) {
            Tuple pair = (Tuple) entry;
            if (pair.get(1) != null && !(pair.get(1) instanceof Undefined)) {
                text.append(leadingSpace || !text.isEmpty() ? " " : "")
                        .append(WebText.escape(Values.text(pair.get(0))))
                        .append("=\"")
                        .append(WebText.escape(Values.text(pair.get(1))))
                        .append('"');
                Limits.checkText(text.length());
            }
        }
        return text.toString();
    }
}
