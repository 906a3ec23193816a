package dev.pressrun.engine.jinja.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what operators apply to: literals and names, with their members, calls, filters and tests. */
final class OperandParser {
    private static final Expr NONE = new Expr.Literal(null);
    private static final Set<String> AFTER_A_TEST = Set.of("else", "or", "and", "if", "for", "is", "recursive");

    private final Tokens tokens;
    private final ExprParser parser;
    private final boolean python;

    OperandParser(Tokens tokens, ExprParser parser, boolean python) {
        this.tokens = tokens;
        this.parser = parser;
        this.python = python;
    }

    static @Nullable Expr constant(String name) {
        return switch (name) {
            case "true", "True" -> new Expr.Literal(true);
            case "false", "False" -> new Expr.Literal(false);
            case "none", "None" -> NONE;
            default -> null;
        };
    }

    Expr operand() {
        Expr result = primary();
        while (true) {
            if (tokens.skip(".")) {
                result = tokens.peek(0).kind() == Token.Kind.NUMBER
                        ? new Expr.Item(result, new Expr.Literal(tokens.take().value()))
                        : new Expr.Attribute(result, tokens.name());
            } else if (tokens.skip("[")) {
                result = subscript(result);
                tokens.expect("]");
            } else if (tokens.at("(")) {
                result = new Expr.Call(result, arguments());
            } else {
                return result;
            }
        }
    }

    Expr filtered(Expr subject) {
        Expr result = subject;
        while (true) {
            if (tokens.skip("|")) {
                result = filter(result);
            } else if (tokens.skip("is")) {
                result = tokens.skip("not") ? new Expr.Not(test(result)) : test(result);
            } else if (tokens.at("(")) {
                result = new Expr.Call(result, arguments());
            } else {
                return result;
            }
        }
    }

    Expr filter(Expr subject) {
        return new Expr.Filter(subject, tokens.name(), tokens.at("(") ? arguments() : List.of());
    }

    private Expr test(Expr subject) {
        String written = tokens.name();
        String name = constant(written) == null ? written : written.toLowerCase(Locale.ROOT);
        if (python && name.equals("none")) {
            // Python has no undefined: what was not given is None there.
            return new Expr.Test(subject, "absent", List.of());
        } else if (tokens.at("(")) {
            return new Expr.Test(subject, name, arguments());
        }
        Token next = tokens.peek(0);
        boolean argued =
                switch (next.kind()) {
                    case NAME -> !AFTER_A_TEST.contains(next.text());
                    case STRING, NUMBER -> true;
                    case SIGN, END -> next.is("[") || next.is("{");
                };
        return new Expr.Test(subject, name, argued ? List.of(new Expr.Argument("", operand())) : List.of());
    }

    private Expr primary() {
        Token.Kind kind = tokens.peek(0).kind();
        if (kind == Token.Kind.NAME) {
            String name = tokens.name();
            if (python && name.equals("f") && tokens.peek(0).kind() == Token.Kind.STRING) {
                return FormattedString.parse(tokens.string());
            }
            return Objects.requireNonNullElse(constant(name), new Expr.Name(name));
        } else if (kind == Token.Kind.NUMBER) {
            return new Expr.Literal(tokens.take().value());
        } else if (kind == Token.Kind.STRING) {
            StringBuilder text = new StringBuilder();
            while (tokens.peek(0).kind() == Token.Kind.STRING) {
                text.append(tokens.string());
            }
            return new Expr.Literal(text.toString());
        } else if (tokens.skip("(")) {
            Expr inner = tokens.at(")") ? new Expr.Sequence(List.of(), true) : comprehended(parser.tuple(true));
            tokens.expect(")");
            return inner;
        } else if (tokens.skip("[")) {
            return list();
        } else if (tokens.skip("{")) {
            return mapping();
        }
        throw tokens.expected("a value");
    }

    private Expr list() {
        List<Expr> items = new ArrayList<>();
        while (another("]", items.isEmpty())) {
            Expr item = parser.expression();
            if (python && items.isEmpty() && tokens.at("for")) {
                Expr comprehension = comprehended(item);
                tokens.expect("]");
                return comprehension;
            }
            items.add(item);
        }
        return new Expr.Sequence(items, false);
    }

    private Expr mapping() {
        List<Expr> keys = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        boolean set = false;
        while (another("}", keys.isEmpty())) {
            keys.add(parser.expression());
            set = python && values.isEmpty() && !tokens.at(":");
            if (!set) {
                tokens.expect(":");
                values.add(parser.expression());
            }
        }
        return set ? new Expr.Sequence(keys, false) : new Expr.Mapping(keys, values);
    }

    private Expr comprehended(Expr item) {
        if (!python || !tokens.skip("for")) {
            return item;
        }
        Target target = Target.parse(tokens);
        tokens.expect("in");
        Expr source = parser.or();
        return new Expr.Comprehension(item, target, source, tokens.skip("if") ? parser.or() : new Expr.Literal(true));
    }

    private Expr subscript(Expr owner) {
        Expr start = tokens.at(":") ? NONE : parser.tuple(true);
        if (!tokens.skip(":")) {
            return new Expr.Item(owner, start);
        }
        Expr stop = tokens.at(":") || tokens.at("]") ? NONE : parser.expression();
        Expr step = tokens.skip(":") && !tokens.at("]") ? parser.expression() : NONE;
        return new Expr.Slice(owner, start, stop, step);
    }

    private List<Expr.Argument> arguments() {
        tokens.expect("(");
        List<Expr.Argument> arguments = new ArrayList<>();
        boolean named = false;
        while (another(")", arguments.isEmpty())) {
            String name = "";
            if (tokens.at("*") || tokens.at("**")) {
                name = tokens.take().text();
            } else if (tokens.peek(1).is("=")) {
                name = tokens.name();
                tokens.expect("=");
                named = true;
            } else if (named) {
                throw Tokens.error("an argument without a name cannot follow one with a name");
            }
            arguments.add(new Expr.Argument(name, comprehended(parser.expression())));
        }
        return arguments;
    }

    /** Steps over the comma before an item, or over the closing bracket. */
    private boolean another(String closer, boolean first) {
        if (!first && !tokens.at(closer) && !tokens.skip(",")) {
            throw tokens.expected("\",\" or \"" + closer + '"');
        }
        return !tokens.skip(closer);
    }
}
