package dev.pressrun.engine.jinja.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. */
public sealed interface Expr {

    record Literal(@Nullable Object value) implements Expr {}

    record Name(String name) implements Expr {}

    record Attribute(Expr owner, String name) implements Expr {}

    record Item(Expr owner, Expr key) implements Expr {}

    /** A bound that was left out is the literal none. */
    record Slice(Expr owner, Expr start, Expr stop, Expr step) implements Expr {}

    record Sequence(List<Expr> items, boolean tuple) implements Expr {}

    record Mapping(List<Expr> keys, List<Expr> values) implements Expr {}

    record Not(Expr operand) implements Expr {}

    record Signed(boolean negative, Expr operand) implements Expr {}

    record Binary(Operator operator, Expr left, Expr right) implements Expr {}

    /** {@code a < b <= c}: one operand more than operators. */
    record Comparison(List<Operator> operators, List<Expr> operands) implements Expr {}

    record Conditional(Expr condition, Expr then, @Nullable Expr otherwise) implements Expr {}

    record Call(Expr callee, List<Argument> arguments) implements Expr {}

    record Filter(Expr subject, String name, List<Argument> arguments) implements Expr {}

    record Test(Expr subject, String name, List<Argument> arguments) implements Expr {}

    record Comprehension(Expr item, Target target, Expr source, Expr condition) implements Expr {}

    /** The name is empty for a positional argument, and {@code *} or {@code **} for one that is spread. */
    record Argument(String name, Expr value) {
        public boolean isPositional() {
            return name.isEmpty();
        }

        public boolean isSpread() {
            return name.startsWith("*");
        }
    }

    /** How a message names this expression: its dotted path as far as it has one. */
    default String path() {
        if (this instanceof Name name) {
            return name.name();
        } else if (this instanceof Attribute attribute) {
            return attribute.owner().path() + "." + attribute.name();
        } else if (this instanceof Item item) {
            return item.owner().path() + "[" + item.key().path() + "]";
        } else if (this instanceof Filter filter) {
            return filter.subject().path() + "|" + filter.name();
        } else if (this instanceof Call call) {
            return call.callee().path() + "()";
        }
        return this instanceof Literal literal ? String.valueOf(literal.value()) : "(…)";
    }
}
