package dev.pressrun.engine.jinja.syntax;

import java.util.ArrayList;
import java.util.List;

/** What a value is assigned to. */
public sealed interface Target {

    record Variable(String name) implements Target {}

    /** A member of a namespace. */
    record Member(String namespace, String name) implements Target {}

    record Unpacking(List<Target> parts) implements Target {}

    /** Reads {@code a}, {@code ns.a} or {@code a, (b, c)}. */
    static Target parse(Tokens tokens) {
        Target first = single(tokens);
        if (!tokens.at(",")) {
            return first;
        }
        List<Target> parts = new ArrayList<>(List.of(first));
        while (tokens.skip(",") && !tokens.at("in") && !tokens.at("=") && !tokens.at(")")) {
            parts.add(single(tokens));
        }
        return new Unpacking(List.copyOf(parts));
    }

    private static Target single(Tokens tokens) {
        if (tokens.skip("(")) {
            Target inner = parse(tokens);
            tokens.expect(")");
            return inner;
        }
        String name = tokens.name();
        if (OperandParser.constant(name) != null) {
            throw Tokens.error("nothing can be assigned to \"" + name + "\"");
        }
        return tokens.skip(".") ? new Member(name, tokens.name()) : new Variable(name);
    }
}
