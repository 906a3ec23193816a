package dev.pressrun.engine.rich;

import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The members of a rich value, read with errors that name them. A null member counts as absent. */
public final class Spec {
    private static final Pattern LENGTH =
            Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,20})?|\\.\\d{1,20}) ?(mm|cm|in|pt|px|)");

    private final Map<?, ?> members;
    private final String what;

    private Spec(Map<?, ?> members, String what) {
        this.members = members;
        this.what = what;
    }

    public static Spec of(@Nullable Object value, String what) {
        if (value instanceof Map<?, ?> map) {
            return new Spec(map, what);
        }
        throw new ProblemException(Code.VALUE_INVALID, what + " must be an object, not " + Values.describe(value));
    }

    /** Refuses members of other names, since a misspelt one would otherwise be silently ignored. */
    public Spec allowing(Set<String> names) {
        for (Object name : members.keySet()) {
            if (!Rich.TYPE.equals(name) && !names.contains(String.valueOf(name))) {
                throw invalid("has no member \"" + name + "\"; it has " + String.join(", ", new TreeSet<>(names)));
            }
        }
        return this;
    }

    public Spec without(String name) {
        Map<?, ?> rest = new HashMap<>(members);
        rest.remove(name);
        return new Spec(rest, what);
    }

    public @Nullable Object get(String name) {
        return members.get(name);
    }

    public boolean has(String name) {
        return get(name) != null;
    }

    public boolean flag(String name) {
        return Values.truth(get(name));
    }

    public String text(String name) {
        return Values.text(get(name));
    }

    public String required(String name) {
        if (!members.containsKey(name)) {
            throw invalid("needs \"" + name + "\"");
        }
        return text(name);
    }

    public List<?> list(String name) {
        if (get(name) instanceof List<?> list) {
            return list;
        }
        throw invalid("needs \"" + name + "\" as a list");
    }

    public double number(String name, int least, int most) {
        BigDecimal number = Values.numberOrNull(get(name));
        if (number == null || number.doubleValue() < least || number.doubleValue() > most) {
            throw invalid("needs \"" + name + "\" as a number from " + least + " to " + most + ", not " + text(name));
        }
        return number.doubleValue();
    }

    public int integer(String name, int least, int most, int fallback) {
        return has(name) ? (int) Math.round(number(name, least, most)) : fallback;
    }

    /** One of some words, in their own spelling. */
    public String word(String name, Collection<String> words) {
        return words.stream()
                .filter(text(name)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> invalid("needs \"" + name + "\" as one of " + String.join(", ", new TreeSet<>(words))
                        + ", not " + text(name)));
    }

    /** A length in points, or 0 if absent. A bare number counts pixels. */
    public double points(String name) {
        if (text(name).isBlank()) {
            return 0;
        }
        Matcher length = LENGTH.matcher(text(name).strip().toLowerCase(Locale.ROOT));
        double points = !length.matches()
                ? 0
                : Double.parseDouble(length.group(1).replace(',', '.'))
                        * switch (length.group(2)) {
                            case "mm" -> 72 / 25.4;
                            case "cm" -> 72 / 2.54;
                            case "in" -> 72;
                            case "pt" -> 1;
                            default -> 0.75;
                        };
        if (points <= 0 || points > 22 * 72) {
            throw invalid(
                    "needs \"" + name + "\" as a length in mm, cm, in, pt or px, at most 22in, not " + text(name));
        }
        return points;
    }

    public ProblemException invalid(String complaint) {
        return new ProblemException(Code.VALUE_INVALID, what + " " + complaint);
    }
}
