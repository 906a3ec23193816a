package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import java.util.List;
import java.util.Objects;

/** A macro with the variables that were in sight where it was defined. */
record Macro(MacroDefinition definition, Frame home) implements TemplateFunction {

    @Override
    public boolean acceptsMissing() {
        return true;
    }

    @Override
    public Object call(Arguments arguments) {
        Render render = home.render();
        Place caller = render.enter();
        Object result = definition.body().capture(bind(arguments));
        render.leave(caller);
        return result;
    }

    private Frame bind(Arguments arguments) {
        Frame frame = home.child();
        List<String> parameters = definition.parameters();
        Dict others = new Dict();
        others.putAll(arguments.named());
        for (int i = 0; i < parameters.size(); i++) {
            String name = parameters.get(i);
            Term fallback = definition.defaults().get(name);
            if (arguments.has(i)) {
                frame.set(name, arguments.get(i));
            } else if (others.containsKey(name)) {
                frame.set(name, others.remove(name));
            } else {
                frame.set(name, fallback == null ? Undefined.BLANK : fallback.evaluate(frame));
            }
        }
        if (definition.specials().contains("caller") && !parameters.contains("caller")) {
            frame.set("caller", Objects.requireNonNullElse(others.remove("caller"), Undefined.BLANK));
        }
        if (definition.specials().contains("kwargs")) {
            frame.set("kwargs", others);
        } else if (!others.isEmpty()) {
            String name = String.valueOf(others.keySet().iterator().next());
            throw arguments.invalid(
                    parameters.contains(name)
                            ? "is given \"" + name + "\" twice"
                            : "has no argument \"" + name + '"' + Spelling.suggestion(name, parameters));
        }
        if (definition.specials().contains("varargs")) {
            frame.set("varargs", Tuple.of(arguments.from(parameters.size())));
        } else if (arguments.size() > parameters.size()) {
            throw arguments.invalid("is given too many arguments; it takes " + parameters.size());
        }
        return frame;
    }
}
