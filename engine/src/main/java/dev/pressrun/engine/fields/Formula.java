package dev.pressrun.engine.fields;

import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.Undefined;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.value.TypedCell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code =} field: arithmetic, comparisons and functions over nested fields (ECMA-376 part 1, 17.16.3). */
final class Formula {
    private static final Pattern TOKEN =
            Pattern.compile("\\d+(?:\\.\\d+)?|\\.\\d+|[\\p{L}_][\\p{L}\\d_]*|<=|>=|<>|[^\\s\u00a0$\"]");
    private static final List<Set<String>> PRECEDENCE =
            List.of(Set.of("=", "<>", "<", "<=", ">", ">="), Set.of("+", "-"), Set.of("*", "/"), Set.of("^"));
    private static final int MAX_TOKENS = 1000;

    private final FieldCode code;
    private final Deque<String> tokens;
    private final Iterator<Expression> nested;

    /** A part of a formula. */
    interface Term {
        BigDecimal of(Scope scope);
    }

    private Formula(FieldCode code, List<Expression> nested) {
        this.code = code;
        this.tokens = tokens(code);
        this.nested = nested.iterator();
    }

    /** Whether it names no bookmark and no table cell. */
    static boolean isSelfContained(FieldCode code, Set<String> variables) {
        return tokens(code).stream()
                .allMatch(
                        token -> !isName(token) || FormulaFunctions.NAMES.contains(token) || variables.contains(token));
    }

    static Expression compile(FieldCode code, List<Expression> nested) {
        Formula formula = new Formula(code, nested);
        if (formula.tokens.size() > MAX_TOKENS) {
            throw FieldCompiler.refusal(code, "has more than " + MAX_TOKENS + " parts");
        }
        Term term = formula.operation(0);
        formula.expect("");
        return scope -> {
            BigDecimal result = term.of(scope);
            // Without a picture Word shows at most two decimals.
            return new TypedCell(
                    result.setScale(2, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString(),
                    result);
        };
    }

    static Deque<String> tokens(FieldCode code) {
        String text = code.text().substring(code.text().indexOf('=') + 1).split("\\\\", 2)[0];
        return TOKEN.matcher(text)
                .results()
                .map(token -> token.group().toUpperCase(Locale.ROOT))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    private static boolean isName(String token) {
        return Character.isLetter(token.charAt(0)) || token.charAt(0) == '_';
    }

    private Term operation(int level) {
        if (level == PRECEDENCE.size()) {
            Term operand = operand();
            return take("%") ? scope -> operand.of(scope).movePointLeft(2) : operand;
        }
        Term result = operation(level + 1);
        while (!tokens.isEmpty() && PRECEDENCE.get(level).contains(tokens.peek())) {
            result = call(tokens.pop(), List.of(result, operation(level + 1)));
        }
        return result;
    }

    private Term operand() {
        String token = tokens.isEmpty() ? " " : tokens.pop();
        if (token.equals("-") || token.equals("+")) {
            return call(token, List.of(scope -> BigDecimal.ZERO, operand()));
        } else if (token.equals("(")) {
            Term inner = operation(0);
            expect(")");
            return inner;
        } else if (token.charAt(0) == FieldCode.NESTED) {
            return value(nested.next());
        } else if (token.matches("\\.?\\d.*")) {
            BigDecimal number = new BigDecimal(token);
            return scope -> number;
        } else if (FormulaFunctions.NAMES.contains(token)) {
            return call(token, arguments());
        } else if (isName(token)) {
            return value(scope -> Cursor.of(scope).variable(token));
        }
        throw FieldCompiler.refusal(code, "lacks a number " + (token.isBlank() ? "at its end" : "before " + token));
    }

    private List<Term> arguments() {
        List<Term> arguments = new ArrayList<>();
        if (take("(")) {
            do {
                arguments.add(operation(0));
            } while (take(",") || take(";"));
            expect(")");
        }
        return arguments;
    }

    private Term call(String name, List<Term> arguments) {
        if (!FormulaFunctions.takes(name, arguments.size())) {
            throw FieldCompiler.refusal(code, "gives " + name + " the wrong number of arguments");
        }
        if (name.equals("IF")) {
            return scope -> arguments
                    .get(arguments.get(0).of(scope).signum() != 0 ? 1 : 2)
                    .of(scope);
        }
        return scope -> FormulaFunctions.apply(
                name, arguments.stream().map(argument -> argument.of(scope)).toList());
    }

    /** An empty field counts as zero. */
    private static Term value(Expression field) {
        return scope -> {
            Object value = field.evaluate(scope);
            return value instanceof Undefined || Values.isBlank(value) ? zeroFor(value) : Readings.number(value, scope);
        };
    }

    private static BigDecimal zeroFor(@Nullable Object blank) {
        if (blank instanceof Undefined missing) {
            missing.require();
        }
        return BigDecimal.ZERO;
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private void expect(String token) {
        if (token.isEmpty() ? !tokens.isEmpty() : !take(token)) {
            throw FieldCompiler.refusal(
                    code,
                    token.isEmpty()
                            ? "cannot be read from " + tokens.peek() + " on; a decimal mark must be a point"
                            : "lacks a " + token);
        }
    }
}
