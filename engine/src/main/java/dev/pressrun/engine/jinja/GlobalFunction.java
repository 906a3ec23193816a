package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import java.util.List;
import java.util.Random;

/** Jinja's functions. */
enum GlobalFunction implements Builtin {
    CYCLER("*"),
    DICT("*"),
    JOINER("sep"),
    LIPSUM("n, html, min, max"),
    NAMESPACE("*"),
    RANGE("start, stop, step");

    private static final List<String> FILLER = List.of(
            "lorem", "ipsum", "dolor", "sit", "amet", "elit", "sed", "tempor", "ut", "labore", "et", "magna", "enim",
            "ad", "minim", "veniam", "quis", "nisi", "ex", "ea", "duis", "aute", "in", "velit", "esse", "nulla", "sint",
            "non", "culpa", "anim");

    private final String parameters;

    GlobalFunction(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public String parameters() {
        return parameters;
    }

    @Override
    public boolean acceptsMissing() {
        return this == DICT || this == NAMESPACE;
    }

    @Override
    public Object apply(Arguments arguments) {
        return switch (this) {
            case CYCLER -> cycler(arguments);
            case DICT -> dict(arguments, 0);
            case JOINER -> joiner(arguments.text(0, ", "));
            case LIPSUM -> lipsum(arguments);
            case NAMESPACE -> new Namespace(dict(arguments, 0));
            case RANGE ->
                arguments.size() == 1
                        ? Range.of(0, Numbers.integer(arguments.get(0)), 1)
                        : Range.of(
                                Numbers.integer(arguments.required(0)),
                                Numbers.integer(arguments.required(1)),
                                arguments.integer(2, 1));
        };
    }

    /** The entries of the argument at this position, if there is one, and then the named arguments. */
    static Dict dict(Arguments arguments, int position) {
        Dict dict = new Dict();
        dict.storeAll(arguments.get(position), arguments.frame().render());
        dict.putAll(arguments.named());
        return dict;
    }

    private static Namespace cycler(Arguments arguments) {
        List<?> items = arguments.from(0);
        Dict members = new Dict();
        int[] position = {0};
        members.put("current", arguments.required(0));
        members.put("next", (TemplateFunction) ignored -> {
            position[0] = (position[0] + 1) % items.size();
            return members.put("current", items.get(position[0]));
        });
        members.put("reset", (TemplateFunction) ignored -> {
            position[0] = 0;
            members.put("current", items.get(0));
            return null;
        });
        return new Namespace(members);
    }

    private static TemplateFunction joiner(String separator) {
        boolean[] used = {false};
        return ignored -> {
            String text = used[0] ? separator : "";
            used[0] = true;
            return text;
        };
    }

    /** Plain paragraphs whatever {@code html} says, since markup would be printed as it stands. */
    private static String lipsum(Arguments arguments) {
        Random random = arguments.frame().render().random();
        int least = Math.max(1, arguments.integer(2, 20));
        int spread = Math.max(1, arguments.integer(3, 100) - least);
        StringBuilder text = new StringBuilder();
        for (int paragraph = arguments.integer(0, 5); paragraph > 0; paragraph--) {
            boolean opening = true;
            for (long left = (long) least + random.nextInt(spread); left > 0; left--) {
                String word = FILLER.get(random.nextInt(FILLER.size()));
                text.append(opening ? Casing.capitalize(word) : word);
                opening = random.nextInt(10) == 0;
                text.append(left == 1 ? "." : opening ? ". " : " ");
                Limits.checkText(text.length());
            }
            text.append(paragraph > 1 ? "\n\n" : "");
        }
        return text.toString();
    }
}
