package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.jinja.syntax.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows fields through filters and calls. */
final class CallTracer {
    private static final Set<String> REORDERING = Set.of("sort", "reverse", "list");
    private static final Set<String> CHOOSING = Set.of("select", "reject", "selectattr", "rejectattr", "unique");
    private static final Set<String> PICKING = Set.of("first", "last", "random", "min", "max");
    private static final Set<String> ATTRIBUTE_FIRST = Set.of("selectattr", "rejectattr", "groupby", "sum");
    private static final Set<String> OF_LISTS = Set.of(
            "sort",
            "select",
            "reject",
            "selectattr",
            "rejectattr",
            "unique",
            "groupby",
            "sum",
            "map",
            "join",
            "batch",
            "slice",
            "min",
            "max");

    private final Survey survey;
    private final FieldTracer fields;

    CallTracer(Survey survey, FieldTracer fields) {
        this.survey = survey;
        this.fields = fields;
    }

    Survey.@Nullable Source filter(Expr.Filter filter, Use.Kind kind, boolean needed) {
        String name = filter.name();
        boolean lenient = survey.library().filter(name).acceptsMissing();
        boolean passesOn = lenient || REORDERING.contains(name);
        Use.Kind subjectKind = OF_LISTS.contains(name) ? Use.Kind.LIST : passesOn ? kind : Use.Kind.VALUE;
        Survey.Source subject = fields.read(filter.subject(), subjectKind, needed && !lenient);
        filter.arguments().forEach(argument -> fields.read(argument.value(), Use.Kind.VALUE, needed && !lenient));
        if (subject == null) {
            return null;
        }
        String attribute = attribute(filter);
        if (attribute != null) {
            for (String each : Strings.split(attribute, ",", -1)) {
                survey.note(Survey.Source.of(subject.itemPath() + "." + each.strip(), -1), Use.Kind.VALUE, false);
            }
        }
        if (attribute != null && name.equals("map")) {
            return new Survey.Source(subject.path(), subject.itemPath() + "." + attribute, -1);
        } else if (PICKING.contains(name)) {
            return Survey.Source.of(subject.itemPath(), -1);
        }
        return REORDERING.contains(name) ? subject : lenient || CHOOSING.contains(name) ? subject.doubtful() : null;
    }

    private static @Nullable String attribute(Expr.Filter filter) {
        for (int i = 0; i < filter.arguments().size(); i++) {
            Expr.Argument argument = filter.arguments().get(i);
            boolean names = argument.name().equals("attribute")
                    || (i == 0 && argument.isPositional() && ATTRIBUTE_FIRST.contains(filter.name()));
            if (names && literal(argument.value()) instanceof String attribute) {
                return attribute;
            }
        }
        return null;
    }

    private static Object literal(Expr expr) {
        return expr instanceof Expr.Literal literal && literal.value() != null ? literal.value() : CallSite.COMPUTED;
    }

    void call(Expr.Call call, boolean needed) {
        if (call.callee() instanceof Expr.Attribute method) {
            Survey.Source owner = fields.read(method.owner(), Use.Kind.VALUE, needed);
            if (owner != null
                    && method.name().equals("get")
                    && !call.arguments().isEmpty()
                    && literal(call.arguments().get(0).value()) instanceof String key) {
                survey.note(owner.member(key), Use.Kind.VALUE, false);
            }
            boolean formats = method.name().equals("format") && method.owner() instanceof Expr.Literal;
            call.arguments().forEach(argument -> fields.read(argument.value(), Use.Kind.VALUE, needed && formats));
        } else if (call.callee() instanceof Expr.Name callee) {
            named(callee.name(), call.arguments(), needed);
        } else {
            fields.read(call.callee(), Use.Kind.VALUE, false);
            call.arguments().forEach(argument -> fields.read(argument.value(), Use.Kind.VALUE, false));
        }
    }

    private void named(String name, List<Expr.Argument> arguments, boolean needed) {
        TemplateFunction function =
                survey.isVariable(name) ? null : survey.library().function(name);
        boolean strict = needed && function != null && !function.acceptsMissing();
        List<Survey.@Nullable Source> sources = new ArrayList<>();
        Map<String, Survey.@Nullable Source> namedSources = new HashMap<>();
        List<Object> literals = new ArrayList<>();
        Map<String, Object> namedLiterals = new LinkedHashMap<>();
        for (Expr.Argument argument : arguments) {
            Survey.Source source = fields.read(argument.value(), Use.Kind.VALUE, strict);
            if (argument.isPositional()) {
                sources.add(source);
                literals.add(literal(argument.value()));
            } else if (!argument.isSpread()) {
                namedSources.put(argument.name(), source);
                namedLiterals.put(argument.name(), literal(argument.value()));
            }
        }
        if (function == null) {
            survey.enter(name, sources, namedSources);
        } else if (function instanceof SharedMacro macro) {
            survey.enter(macro, sources, namedSources);
        } else {
            survey.noteCall(name, literals, namedLiterals);
        }
    }
}
