package dev.pressrun.engine.fields;

import dev.pressrun.engine.fields.FieldCode.Token;
import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Values;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Builds the expression of one field and of those nested in it, noting the names that they read. */
final class Expressions {
    private final FieldCompiler compiler;
    private final List<String> reads;

    Expressions(FieldCompiler compiler, List<String> reads) {
        this.compiler = compiler;
        this.reads = reads;
    }

    Expression of(FieldCode code) {
        return Switches.applied(code, plain(code), this);
    }

    private Expression plain(FieldCode code) {
        String variable = compiler.variableOf(code);
        if (variable != null) {
            return scope -> Cursor.of(scope).variable(variable);
        }
        return switch (code.type()) {
            case "MERGEFIELD" -> mergeField(code);
            case "MERGEREC", "MERGESEQ" -> scope -> Cursor.of(scope).number();
            case "NEXT", "NEXTIF" -> next(code.type().equals("NEXT") ? scope -> true : condition(code));
            case "SKIPIF" -> skip(condition(code));
            case "GREETINGLINE" -> AddressFields.greeting(code, compiler.address());
            case "ADDRESSBLOCK" -> AddressFields.block(code, compiler.address());
            case "IF" -> choice(code);
            case "COMPARE" -> flag(condition(code));
            case "QUOTE" -> quoted(code);
            case "SET" -> assignment(code);
            case "INCLUDEPICTURE" -> picture(text(code, argument(code, 0)));
            case "=" ->
                Formula.compile(code, code.nested().stream().map(this::of).toList());
            default -> clock(code);
        };
    }

    /** Without a picture, DATE is the day and TIME the minute of the day. */
    private static Expression clock(FieldCode code) {
        if (code.option('@').isPresent()) {
            return scope -> scope.render().environment().now();
        }
        return code.type().equals("DATE")
                ? scope -> scope.render().environment().now().toLocalDate()
                : scope -> scope.render().environment().now().toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    }

    /** An absent argument is an empty one at the end. */
    static Token argument(FieldCode code, int index) {
        int end = code.text().length();
        return index < code.arguments().size() ? code.arguments().get(index) : new Token(end, end, true);
    }

    /** A token that is one nested field keeps that field's value, with all that is known of its type. */
    Expression text(FieldCode code, Token token) {
        String[] literals = code.literal(token).split(String.valueOf(FieldCode.NESTED), -1);
        List<Expression> nested = code.nestedIn(token).stream().map(this::of).toList();
        if (nested.size() == 1 && literals[0].isEmpty() && literals[1].isEmpty()) {
            return nested.get(0);
        }
        return scope -> {
            StringBuilder text = new StringBuilder(literals[0]);
            for (int i = 0; i < nested.size(); i++) {
                text.append(Values.text(nested.get(i).evaluate(scope))).append(literals[i + 1]);
            }
            return text.toString();
        };
    }

    Expression condition(FieldCode code) {
        if (code.arguments().isEmpty()) {
            throw FieldCompiler.refusal(code, "has no condition");
        }
        Expression left = operand(code, argument(code, 0));
        if (Comparison.length(code) == 1) {
            return scope -> Values.truth(left.evaluate(scope));
        }
        return new Comparison(code, left, operand(code, argument(code, 2)));
    }

    private Expression operand(FieldCode code, Token token) {
        String name = FieldCompiler.variable(code, token);
        return !token.quoted() && compiler.isVariable(name)
                ? scope -> Cursor.of(scope).variable(name)
                : text(code, token);
    }

    private Expression mergeField(FieldCode code) {
        String name = MergeField.name(code);
        if (name.indexOf(FieldCode.NESTED) >= 0) {
            Expression computed = text(code, argument(code, 0));
            return scope -> MergeField.lookup(scope, Values.text(computed.evaluate(scope)));
        }
        AddressParts.Part mapped = code.option('m').isPresent() ? AddressParts.Part.named(name) : null;
        if (mapped != null) {
            AddressParts address = compiler.address();
            return scope -> address.text(mapped, scope);
        }
        reads.add(name);
        return scope -> MergeField.lookup(scope, name);
    }

    private Expression next(Expression condition) {
        compiler.noteNext();
        return scope -> {
            Cursor.of(scope).nextIf(() -> Values.truth(condition.evaluate(scope)));
            return null;
        };
    }

    private static Expression skip(Expression condition) {
        return scope -> {
            Cursor.of(scope).skipIf(() -> Values.truth(condition.evaluate(scope)));
            return null;
        };
    }

    private Expression choice(FieldCode code) {
        Expression condition = condition(code);
        // What a branch reads is not needed by every record.
        Expressions branches = new Expressions(compiler, new ArrayList<>());
        Expression then = branches.text(code, argument(code, Comparison.length(code)));
        Expression otherwise = branches.text(code, argument(code, Comparison.length(code) + 1));
        return scope -> (Values.truth(condition.evaluate(scope)) ? then : otherwise).evaluate(scope);
    }

    private static Expression flag(Expression condition) {
        return scope -> Values.truth(condition.evaluate(scope)) ? 1L : 0L;
    }

    private Expression quoted(FieldCode code) {
        List<Expression> parts = new ArrayList<>();
        for (Token token : code.arguments()) {
            String literal = code.literal(token);
            boolean characterCode = !token.quoted() && literal.matches("\\d{1,4}");
            parts.add(characterCode ? scope -> Character.toString(Integer.parseInt(literal)) : text(code, token));
        }
        return parts.size() == 1
                ? parts.get(0)
                : scope -> parts.stream()
                        .map(part -> Values.text(part.evaluate(scope)))
                        .collect(Collectors.joining());
    }

    private Expression assignment(FieldCode code) {
        String name = FieldCompiler.variable(code, argument(code, 0));
        Expression value = text(code, argument(code, 1));
        return scope -> {
            Cursor.of(scope).set(name, value.evaluate(scope));
            return null;
        };
    }

    private static Expression picture(Expression path) {
        return scope -> {
            String source = Values.text(path.evaluate(scope)).replace('\\', '/');
            return source.isEmpty() || source.endsWith("/") ? null : Map.of("$type", "image", "src", source);
        };
    }
}
