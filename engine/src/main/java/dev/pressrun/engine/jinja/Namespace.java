package dev.pressrun.engine.jinja;

import org.jspecify.annotations.Nullable;

/** An object whose members can be set from inside a loop; also what {@code import} gives. */
final class Namespace implements CustomValue {
    private final Dict members;

    Namespace(Dict members) {
        this.members = members;
    }

    Dict members() {
        return members;
    }

    @Override
    public String text() {
        return "<Namespace " + Notation.python(members) + ">";
    }

    @Override
    public @Nullable Object member(String name) {
        return members.get(name);
    }
}
