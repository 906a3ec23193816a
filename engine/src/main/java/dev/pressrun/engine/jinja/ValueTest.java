package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import dev.pressrun.engine.jinja.syntax.Operator;
import dev.pressrun.engine.jinja.syntax.Tokens;
import dev.pressrun.engine.value.Cell;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Jinja's tests. */
enum ValueTest implements Builtin {
    /** Undefined or none: what {@code is None} means in a formula. */
    ABSENT,
    BOOLEAN,
    CALLABLE,
    DEFINED,
    DIVISIBLEBY,
    EQ,
    ESCAPED,
    EVEN,
    FALSE,
    FILTER,
    FLOAT,
    GE,
    GT,
    IN,
    INTEGER,
    ITERABLE,
    LE,
    LOWER,
    LT,
    MAPPING,
    NE,
    NONE,
    NUMBER,
    ODD,
    SAMEAS,
    SEQUENCE,
    STRING,
    TEST,
    TRUE,
    UNDEFINED,
    UPPER;

    private static final Map<String, TemplateFunction> BY_NAME = withAliases();

    private static Map<String, TemplateFunction> withAliases() {
        Map<String, TemplateFunction> tests = Builtin.byName(values());
        tests.putAll(Map.of(
                "==",
                EQ,
                "equalto",
                EQ,
                "!=",
                NE,
                ">",
                GT,
                "greaterthan",
                GT,
                ">=",
                GE,
                "<",
                LT,
                "lessthan",
                LT,
                "<=",
                LE));
        return tests;
    }

    static TemplateFunction named(String name) {
        TemplateFunction test = BY_NAME.get(name);
        if (test == null) {
            throw Tokens.error("unknown test \"" + name + '"' + Spelling.suggestion(name, BY_NAME.keySet()));
        }
        return test;
    }

    @Override
    public String parameters() {
        return switch (this) {
            case DIVISIBLEBY -> "value, num";
            case IN -> "value, seq";
            case EQ, NE, GE, GT, LE, LT, SAMEAS -> "value, other";
            default -> "value";
        };
    }

    @Override
    public boolean acceptsMissing() {
        return true;
    }

    @Override
    public Object apply(Arguments arguments) {
        Object value = arguments.required(0);
        return switch (this) {
            case ABSENT -> value == null || value instanceof Undefined;
            case BOOLEAN -> yesOrNo(value) != null;
            case CALLABLE -> value instanceof TemplateFunction;
            case DEFINED -> !(value instanceof Undefined);
            case DIVISIBLEBY -> leaves(value, arguments.required(1), 0);
            case EQ -> compare(Operator.EQUAL, arguments);
            case ESCAPED -> false;
            case EVEN -> leaves(value, 2L, 0);
            case FALSE -> Objects.equals(yesOrNo(value), false);
            case FILTER ->
                value instanceof String name && arguments.frame().library().hasFilter(name);
            case FLOAT -> Numbers.of(value) instanceof BigDecimal;
            case GE -> compare(Operator.AT_LEAST, arguments);
            case GT -> compare(Operator.GREATER, arguments);
            case IN -> compare(Operator.IN, arguments);
            case INTEGER ->
                !(value instanceof Boolean) && Numbers.of(value) != null && !(Numbers.of(value) instanceof BigDecimal);
            case ITERABLE, SEQUENCE -> value instanceof List || value instanceof Map || Values.isText(value);
            case LE -> compare(Operator.AT_MOST, arguments);
            case LOWER -> !(value instanceof Undefined) && Casing.isLower(Values.text(value));
            case LT -> compare(Operator.LESS, arguments);
            case MAPPING -> value instanceof Map;
            case NE -> compare(Operator.UNEQUAL, arguments);
            case NONE -> reached(value) == null;
            case NUMBER -> Numbers.of(value) != null;
            case ODD -> leaves(value, 2L, 1);
            case SAMEAS -> same(value, arguments.required(1));
            case STRING -> Values.isText(value);
            case TEST -> value instanceof String name && BY_NAME.containsKey(name);
            case TRUE -> Objects.equals(yesOrNo(value), true);
            case UNDEFINED -> value instanceof Undefined;
            case UPPER -> !(value instanceof Undefined) && Casing.isUpper(Values.text(value));
        };
    }

    /** These tests ask for the field's value, not whether it has one. */
    private static @Nullable Object reached(@Nullable Object value) {
        if (value instanceof Undefined missing) {
            missing.reach();
        }
        return value;
    }

    private static @Nullable Boolean yesOrNo(@Nullable Object value) {
        return reached(value) instanceof Cell cell ? cell.yesOrNo() : value instanceof Boolean flag ? flag : null;
    }

    private static boolean compare(Operator operator, Arguments arguments) {
        return Comparisons.holds(
                operator,
                arguments.get(0),
                arguments.required(1),
                arguments.frame().render());
    }

    private static boolean leaves(@Nullable Object value, @Nullable Object divisor, long remainder) {
        Object subject = reached(value) instanceof Undefined missing ? missing.standIn() : value;
        if (subject == null && value != null) {
            return false;
        }
        return Numbers.compare(Arithmetic.apply(Operator.MODULO, number(subject), number(divisor)), remainder) == 0;
    }

    private static Number number(@Nullable Object value) {
        return value instanceof Long whole ? whole : Values.number(value);
    }

    private static boolean same(@Nullable Object value, @Nullable Object other) {
        if (other instanceof Boolean) {
            return other.equals(yesOrNo(value));
        }
        return value == other || ((value instanceof Long || value instanceof String) && value.equals(other));
    }
}
