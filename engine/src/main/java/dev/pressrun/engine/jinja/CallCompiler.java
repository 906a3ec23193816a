package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Compiles filters, tests, and calls of functions and methods. */
final class CallCompiler {
    private final Library library;
    private final ExpressionCompiler expressions;
    private final List<String> foreignCalls = new ArrayList<>();
    private boolean mutates;

    CallCompiler(Library library, ExpressionCompiler expressions) {
        this.library = library;
        this.expressions = expressions;
    }

    /** Whether any code so far may change a list or a dict. */
    boolean mutates() {
        return mutates;
    }

    /** The names called since the last time that the library does not have: the template must define them. */
    List<String> takeForeignCalls() {
        List<String> names = List.copyOf(foreignCalls);
        foreignCalls.clear();
        return names;
    }

    Evaluator compile(Expr expr) {
        if (expr instanceof Expr.Filter filter) {
            return applied(
                    library.filter(filter.name()),
                    expressions.compile(filter.subject()),
                    arguments(filter.name(), filter.arguments()));
        } else if (expr instanceof Expr.Test test) {
            TemplateFunction function = ValueTest.named(test.name());
            Evaluator subject =
                    function == ValueTest.CALLABLE ? callee(test.subject()) : expressions.compile(test.subject());
            return applied(function, subject, arguments(test.name(), test.arguments()));
        }
        Expr.Call call = (Expr.Call) expr;
        return call.callee() instanceof Expr.Attribute method
                ? method(method, arguments(method.name(), call.arguments()))
                : call(call);
    }

    private ArgumentList arguments(String function, List<Expr.Argument> arguments) {
        List<Expr> values = new ArrayList<>();
        for (Expr.Argument argument : arguments) {
            values.add(argument.value());
        }
        return new ArgumentList(function, arguments, expressions.compileAll(values));
    }

    private static Evaluator applied(TemplateFunction function, Evaluator subject, ArgumentList arguments) {
        return frame -> Calls.invoke(function, arguments.evaluate(frame, subject.evaluate(frame)));
    }

    private Evaluator callee(Expr expr) {
        if (expr instanceof Expr.Name variable) {
            expressions.mentioned().add(variable.name());
            return frame -> frame.callee(variable.name());
        }
        return expressions.compile(expr);
    }

    private Evaluator call(Expr.Call call) {
        String name = call.callee().path();
        if (call.callee() instanceof Expr.Name && library.function(name) == null) {
            foreignCalls.add(name);
        }
        mutates |= library.mutates(name);
        Evaluator callee = callee(call.callee());
        ArgumentList arguments = arguments(name, call.arguments());
        return frame -> {
            if (callee.evaluate(frame) instanceof TemplateFunction function) {
                return Calls.invoke(function, arguments.evaluate(frame, Frame.ABSENT));
            }
            throw Values.invalid('"' + name + "\" is not a macro or function here");
        };
    }

    private Evaluator method(Expr.Attribute attribute, ArgumentList arguments) {
        String name = attribute.name();
        mutates |= Methods.mutates(name);
        Methods methods = Methods.named(name);
        Evaluator owner = expressions.compile(attribute.owner());
        return frame -> {
            Object self = owner.evaluate(frame);
            if (self instanceof Undefined missing) {
                if (Methods.mutates(name)) {
                    missing.require();
                }
                return missing.standingFor(null);
            }
            TemplateFunction method = methods.of(self);
            if ((method == null || self instanceof Dict)
                    && Members.find(self, name) instanceof TemplateFunction member) {
                return Calls.invoke(member, arguments.evaluate(frame, Frame.ABSENT));
            } else if (method == null) {
                throw Methods.unknown(self, name);
            }
            return Calls.invoke(method, arguments.evaluate(frame, self));
        };
    }
}
