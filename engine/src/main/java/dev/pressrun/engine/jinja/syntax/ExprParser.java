package dev.pressrun.engine.jinja.syntax;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads operators, by Jinja's precedence. In Python's dialect, {@code **} binds as it does there. */
public final class ExprParser {
    private static final int MAX_DEPTH = 60;
    private static final List<Operator> COMPARISONS = List.of(
            Operator.EQUAL,
            Operator.UNEQUAL,
            Operator.LESS,
            Operator.AT_MOST,
            Operator.GREATER,
            Operator.AT_LEAST,
            Operator.IN);
    private static final List<List<Operator>> ARITHMETIC = List.of(
            List.of(Operator.ADD, Operator.SUBTRACT),
            List.of(Operator.CONCATENATE),
            List.of(Operator.MULTIPLY, Operator.DIVIDE, Operator.FLOOR_DIVIDE, Operator.MODULO),
            List.of(Operator.POWER));

    private final Tokens tokens;
    private final boolean python;
    private final OperandParser operands;
    private int depth;

    public ExprParser(Tokens tokens, boolean python) {
        this.tokens = tokens;
        this.python = python;
        this.operands = new OperandParser(tokens, this, python);
    }

    /** An expression, or several with commas between them, which make a tuple. */
    public Expr tuple(boolean withConditional) {
        Expr first = withConditional ? expression() : or();
        if (!tokens.at(",")) {
            return first;
        }
        List<Expr> items = new ArrayList<>(List.of(first));
        while (tokens.skip(",") && !tokens.atEnd() && !tokens.at(")") && !tokens.at("recursive")) {
            items.add(withConditional ? expression() : or());
        }
        return new Expr.Sequence(items, true);
    }

    public Expr expression() {
        if (++depth > MAX_DEPTH) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED, "the expression nests deeper than the limit of " + MAX_DEPTH);
        }
        Expr result = or();
        while (tokens.skip("if")) {
            Expr condition = or();
            result = new Expr.Conditional(condition, result, tokens.skip("else") ? expression() : null);
        }
        depth--;
        return result;
    }

    /** A chain of filters whose first has no bar before it, applied to the subject. */
    public Expr filters(Expr subject) {
        Expr result = subject;
        do {
            result = operands.filter(result);
        } while (tokens.skip("|"));
        return result;
    }

    Expr or() {
        Expr left = and();
        while (tokens.skip("or")) {
            left = new Expr.Binary(Operator.OR, left, and());
        }
        return left;
    }

    private Expr and() {
        Expr left = not();
        while (tokens.skip("and")) {
            left = new Expr.Binary(Operator.AND, left, not());
        }
        return left;
    }

    private Expr not() {
        return tokens.skip("not") ? new Expr.Not(not()) : comparison();
    }

    private Expr comparison() {
        List<Expr> sides = new ArrayList<>(List.of(arithmetic(0)));
        List<Operator> operators = new ArrayList<>();
        for (Operator operator = comparator(); operator != null; operator = comparator()) {
            operators.add(operator);
            sides.add(arithmetic(0));
        }
        return operators.isEmpty() ? sides.get(0) : new Expr.Comparison(operators, sides);
    }

    private @Nullable Operator comparator() {
        if (tokens.at("not") && tokens.peek(1).is("in")) {
            tokens.expect("not");
            tokens.expect("in");
            return Operator.NOT_IN;
        }
        return anyOf(COMPARISONS);
    }

    private Expr arithmetic(int level) {
        if (level == ARITHMETIC.size()) {
            return operands.filtered(signed());
        }
        Expr left = arithmetic(level + 1);
        List<Operator> operators = ARITHMETIC.get(level);
        for (Operator operator = anyOf(operators); operator != null; operator = anyOf(operators)) {
            left = new Expr.Binary(operator, left, arithmetic(level + 1));
        }
        return left;
    }

    private Expr signed() {
        if (tokens.at("-") || tokens.at("+")) {
            return new Expr.Signed(tokens.take().is("-"), signed());
        }
        Expr operand = operands.operand();
        return python && tokens.skip("**") ? new Expr.Binary(Operator.POWER, operand, signed()) : operand;
    }

    private @Nullable Operator anyOf(List<Operator> operators) {
        for (Operator operator : operators) {
            if (tokens.skip(operator.sign())) {
                return operator;
            }
        }
        return null;
    }
}
