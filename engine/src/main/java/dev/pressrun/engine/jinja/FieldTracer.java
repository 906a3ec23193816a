package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import dev.pressrun.engine.jinja.syntax.Operator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the fields that one expression reads. */
final class FieldTracer {
    private final Survey survey;
    private final CallTracer calls;

    FieldTracer(Survey survey) {
        this.survey = survey;
        this.calls = new CallTracer(survey, this);
    }

    /** Notes every field in the expression, and gives the one that its value is, if any. */
    Survey.@Nullable Source read(Expr expr, Use.Kind kind, boolean needed) {
        if (expr instanceof Expr.Name || expr instanceof Expr.Attribute || expr instanceof Expr.Item) {
            Survey.Source source = path(expr, needed);
            if (source != null) {
                survey.note(source, kind, needed);
            }
            return source;
        } else if (expr instanceof Expr.Filter filter) {
            return calls.filter(filter, kind, needed);
        } else if (expr instanceof Expr.Call call) {
            calls.call(call, needed);
        } else if (expr instanceof Expr.Slice slice) {
            readAll(List.of(slice.start(), slice.stop(), slice.step()), needed);
            Survey.Source whole = read(slice.owner(), kind, needed);
            return whole == null ? null : whole.doubtful();
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, kind, needed);
        } else {
            operands(expr, kind, needed);
        }
        return null;
    }

    /** Follows a chain of dots and subscripts, noting only what is not part of the path. */
    Survey.@Nullable Source path(Expr expr, boolean needed) {
        if (expr instanceof Expr.Name name) {
            return survey.resolve(name.name());
        } else if (expr instanceof Expr.Attribute attribute) {
            Survey.Source owner = path(attribute.owner(), needed);
            return owner == null ? null : owner.member(attribute.name());
        } else if (expr instanceof Expr.Item item) {
            Survey.Source owner = path(item.owner(), needed);
            Object key = item.key() instanceof Expr.Literal literal ? literal.value() : null;
            if (owner != null && key instanceof String name) {
                return owner.member(name);
            } else if (owner != null) {
                survey.note(owner, Use.Kind.VALUE, needed);
            }
            read(item.key(), Use.Kind.VALUE, needed);
            return owner != null && key instanceof Long ? Survey.Source.of(owner.itemPath(), -1) : null;
        }
        return read(expr, Use.Kind.VALUE, needed);
    }

    void readAll(List<Expr> exprs, boolean needed) {
        exprs.forEach(expr -> read(expr, Use.Kind.VALUE, needed));
    }

    private Survey.@Nullable Source binary(Expr.Binary binary, Use.Kind kind, boolean needed) {
        if (binary.operator() != Operator.AND && binary.operator() != Operator.OR) {
            readAll(List.of(binary.left(), binary.right()), needed);
            return null;
        }
        Survey.Source first = read(binary.left(), kind, needed && binary.operator() == Operator.AND);
        survey.perhaps(() -> read(binary.right(), kind, false));
        return first == null || binary.operator() == Operator.AND ? null : first.doubtful();
    }

    private void operands(Expr expr, Use.Kind kind, boolean needed) {
        if (expr instanceof Expr.Not not) {
            read(not.operand(), Use.Kind.CONDITION, false);
        } else if (expr instanceof Expr.Signed signed) {
            read(signed.operand(), Use.Kind.VALUE, needed);
        } else if (expr instanceof Expr.Comparison comparison) {
            for (int i = 0; i < comparison.operands().size(); i++) {
                Expr side = comparison.operands().get(i);
                read(
                        side,
                        Use.Kind.VALUE,
                        i < 2
                                && comparison.operators().get(0).orders()
                                && (side instanceof Expr.Name || side instanceof Expr.Attribute));
            }
        } else if (expr instanceof Expr.Test test) {
            read(test.subject(), Use.Kind.VALUE, false);
            test.arguments().forEach(argument -> read(argument.value(), Use.Kind.VALUE, false));
        } else if (expr instanceof Expr.Conditional conditional) {
            read(conditional.condition(), Use.Kind.CONDITION, false);
            survey.perhaps(() -> {
                read(conditional.then(), kind, false);
                if (conditional.otherwise() != null) {
                    read(conditional.otherwise(), kind, false);
                }
            });
        } else if (expr instanceof Expr.Sequence sequence) {
            readAll(sequence.items(), false);
        } else if (expr instanceof Expr.Mapping mapping) {
            readAll(mapping.keys(), false);
            readAll(mapping.values(), false);
        } else if (expr instanceof Expr.Comprehension each) {
            survey.loop(
                    each.target(),
                    read(each.source(), Use.Kind.LIST, needed),
                    () -> readAll(List.of(each.condition(), each.item()), false));
        }
    }
}
