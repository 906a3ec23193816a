package dev.pressrun.engine.jinja;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jinja's filters that put each item through a test or another filter. */
enum SelectionFilter implements Builtin {
    MAP,
    REJECT,
    REJECTATTR,
    SELECT,
    SELECTATTR;

    @Override
    public String parameters() {
        return "*";
    }

    @Override
    public Object apply(Arguments arguments) {
        return this == MAP ? map(arguments) : select(arguments);
    }

    private static List<?> map(Arguments arguments) {
        List<?> items = arguments.items(0);
        if (arguments.size() == 1) {
            arguments.expect("value, attribute, default");
            return AttributePath.of(arguments.required(1))
                    .inEach(items, arguments.get(2), arguments.frame().render());
        }
        String name = arguments.text(1);
        TemplateFunction filter = arguments.frame().library().filter(name);
        List<@Nullable Object> results = new ArrayList<>(items.size());
        for (Object item : items) {
            results.add(Calls.forward(filter, name, item, arguments, 2));
        }
        return results;
    }

    private List<?> select(Arguments arguments) {
        boolean byAttribute = this == SELECTATTR || this == REJECTATTR;
        boolean wanted = this == SELECT || this == SELECTATTR;
        AttributePath attribute = AttributePath.of(byAttribute ? arguments.required(1) : null);
        int testAt = byAttribute ? 2 : 1;
        String name = arguments.text(testAt, "");
        TemplateFunction test = name.isEmpty() ? null : ValueTest.named(name);
        List<@Nullable Object> kept = new ArrayList<>();
        for (Object item : arguments.items(0)) {
            Object subject = attribute.in(item, arguments.frame().render());
            if (Values.truth(test == null ? subject : Calls.forward(test, name, subject, arguments, testAt + 1))
                    == wanted) {
                kept.add(item);
            }
        }
        return kept;
    }
}
