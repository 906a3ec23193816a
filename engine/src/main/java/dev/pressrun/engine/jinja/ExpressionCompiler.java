package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import dev.pressrun.engine.jinja.syntax.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns expressions into code, and notes what it meets on the way. One serves a whole program. */
final class ExpressionCompiler {
    private final Library library;
    private final CallCompiler calls;
    private final List<String> mentioned = new ArrayList<>();

    ExpressionCompiler(Library library) {
        this.library = library;
        this.calls = new CallCompiler(library, this);
    }

    Library library() {
        return library;
    }

    CallCompiler calls() {
        return calls;
    }

    /** Every variable's name met so far, in order. */
    List<String> mentioned() {
        return mentioned;
    }

    Term term(Expr expr) {
        return new Term(expr, compile(expr));
    }

    Evaluator compile(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            Object value = literal.value();
            return frame -> value;
        } else if (expr instanceof Expr.Name variable) {
            String name = variable.name();
            mentioned.add(name);
            return frame -> frame.lookup(name);
        } else if (expr instanceof Expr.Attribute attribute) {
            Evaluator owner = compile(attribute.owner());
            String name = attribute.name();
            String path = expr.path();
            return frame -> Members.get(owner.evaluate(frame), name, path, frame.render());
        } else if (expr instanceof Expr.Item item) {
            return item(item);
        } else if (expr instanceof Expr.Slice slice) {
            return slice(slice);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary.operator(), compile(binary.left()), compile(binary.right()));
        } else if (expr instanceof Expr.Comparison comparison) {
            return comparison(comparison.operators().toArray(new Operator[0]), compileAll(comparison.operands()));
        } else if (expr instanceof Expr.Not not) {
            Evaluator operand = compile(not.operand());
            return frame -> !Values.truth(operand.evaluate(frame));
        } else if (expr instanceof Expr.Signed signed) {
            Evaluator operand = compile(signed.operand());
            Operator operator = signed.negative() ? Operator.SUBTRACT : Operator.ADD;
            return frame -> Operators.apply(operator, 0L, operand.evaluate(frame), frame);
        } else if (expr instanceof Expr.Conditional conditional) {
            Evaluator condition = compile(conditional.condition());
            Evaluator then = compile(conditional.then());
            Evaluator otherwise =
                    compile(Objects.requireNonNullElse(conditional.otherwise(), new Expr.Literal(Undefined.BLANK)));
            return frame -> (Values.truth(condition.evaluate(frame)) ? then : otherwise).evaluate(frame);
        } else if (expr instanceof Expr.Sequence sequence) {
            return sequence(compileAll(sequence.items()), sequence.tuple());
        } else if (expr instanceof Expr.Mapping mapping) {
            return mapping(compileAll(mapping.keys()), compileAll(mapping.values()));
        } else if (expr instanceof Expr.Comprehension comprehension) {
            return comprehension(comprehension);
        }
        return calls.compile(expr);
    }

    Evaluator[] compileAll(List<Expr> exprs) {
        Evaluator[] compiled = new Evaluator[exprs.size()];
        for (int i = 0; i < compiled.length; i++) {
            compiled[i] = compile(exprs.get(i));
        }
        return compiled;
    }

    private Evaluator item(Expr.Item item) {
        Evaluator owner = compile(item.owner());
        Evaluator key = compile(item.key());
        String ownerPath = item.owner().path();
        return frame -> {
            Object container = owner.evaluate(frame);
            Object index = key.evaluate(frame);
            frame.render().handle(container);
            Object value = Members.find(container, index);
            if (value != Frame.ABSENT) {
                return value;
            }
            String path = ownerPath + "[" + (index instanceof Undefined ? "" : Values.text(index)) + "]";
            return Members.get(container, index, path, frame.render());
        };
    }

    private Evaluator slice(Expr.Slice slice) {
        Evaluator[] parts = compileAll(List.of(slice.owner(), slice.start(), slice.stop(), slice.step()));
        return frame -> {
            @Nullable Object[] values = new Object[parts.length];
            for (int i = 0; i < parts.length; i++) {
                values[i] = parts[i].evaluate(frame);
                if (values[i] instanceof Undefined missing) {
                    return missing.standingFor("");
                }
            }
            return Sequences.slice(values[0], values[1], values[2], values[3], frame.render());
        };
    }

    private static Evaluator binary(Operator operator, Evaluator left, Evaluator right) {
        return switch (operator) {
            case AND, OR ->
                frame -> {
                    Object first = left.evaluate(frame);
                    return Values.truth(first) == (operator == Operator.OR) ? first : right.evaluate(frame);
                };
            case CONCATENATE ->
                frame -> Operators.concatenate(left.evaluate(frame), right.evaluate(frame), frame.render());
            default -> frame -> Operators.apply(operator, left.evaluate(frame), right.evaluate(frame), frame);
        };
    }

    private static Evaluator comparison(Operator[] operators, Evaluator[] operands) {
        return frame -> {
            Object left = operands[0].evaluate(frame);
            for (int i = 0; i < operators.length; i++) {
                Object right = operands[i + 1].evaluate(frame);
                if (!Comparisons.holds(operators[i], left, right, frame.render())) {
                    return false;
                }
                left = right;
            }
            return true;
        };
    }

    /** Made anew each time, even of constants, because the template may change it. */
    private static Evaluator sequence(Evaluator[] items, boolean tuple) {
        return frame -> {
            List<@Nullable Object> values = Sequences.sized(items.length, frame.render());
            for (Evaluator item : items) {
                values.add(item.evaluate(frame));
            }
            return tuple ? Tuple.of(values) : values;
        };
    }

    private static Evaluator mapping(Evaluator[] keys, Evaluator[] values) {
        return frame -> {
            frame.render().spend(keys.length);
            Dict dict = new Dict();
            for (int i = 0; i < keys.length; i++) {
                dict.store(keys[i].evaluate(frame), values[i].evaluate(frame));
            }
            return dict;
        };
    }

    private Evaluator comprehension(Expr.Comprehension comprehension) {
        Evaluator source = compile(comprehension.source());
        Evaluator condition = compile(comprehension.condition());
        Evaluator item = compile(comprehension.item());
        return frame -> {
            Object items = source.evaluate(frame);
            if (items instanceof Undefined missing) {
                return missing.standingFor(List.of());
            }
            List<@Nullable Object> results = new ArrayList<>();
            Frame inner = frame.child();
            for (Object each : Sequences.items(items)) {
                frame.render().spend(1);
                Assignment.assign(comprehension.target(), each, inner);
                if (Values.truth(condition.evaluate(inner))) {
                    results.add(item.evaluate(inner));
                }
            }
            return results;
        };
    }
}
