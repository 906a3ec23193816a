package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Spelling;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A key of a config with its value and its place. An absent key is an entry without a value. */
record Entry(String key, @Nullable Object value, Place place) {

    record Members(Map<String, Entry> byKey) {}

    record Items(List<Entry> all) {}

    boolean isEmpty() {
        return value == null;
    }

    boolean hasMembers() {
        return value instanceof Members;
    }

    Map<String, Entry> members() {
        if (value != null && !hasMembers()) {
            throw invalid("must hold keys with values");
        }
        return value instanceof Members members ? members.byKey() : Map.of();
    }

    /** The first of these keys that is there. */
    Entry get(String... keys) {
        for (String name : keys) {
            Entry member = members().get(name);
            if (member != null) {
                return member;
            }
        }
        return new Entry(keys[0], null, place);
    }

    /** A single value counts as a list of one. */
    List<Entry> items() {
        return value instanceof Items items ? items.all() : value == null ? List.of() : List.of(this);
    }

    List<String> texts() {
        return items().stream().map(Entry::text).toList();
    }

    /** Empty where there is no value. */
    String text() {
        if (value instanceof Members || value instanceof Items) {
            throw invalid("must be a single value");
        }
        return value instanceof BigDecimal number ? number.toPlainString() : Values.text(value);
    }

    String requiredText() {
        if (text().isBlank()) {
            throw invalid("is needed here");
        }
        return text();
    }

    boolean flag(boolean fallback) {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "" -> fallback;
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw invalid("must be true or false");
        };
    }

    @Nullable
    BigDecimal number() {
        BigDecimal number = Values.numberOrNull(text());
        if (number == null && value != null) {
            throw invalid("must be a number");
        }
        return number;
    }

    /** As immutable lists, maps and scalars. */
    @Nullable
    Object plain() {
        if (value instanceof Items items) {
            return items.all().stream().map(Entry::plain).toList();
        }
        return hasMembers() ? plainMembers() : value;
    }

    Map<String, @Nullable Object> plainMembers() {
        Map<String, @Nullable Object> plain = new LinkedHashMap<>();
        members().forEach((name, member) -> plain.put(name, member.plain()));
        return Collections.unmodifiableMap(plain);
    }

    /** A warning for each key that means nothing here: a misspelt bound would else be no bound. */
    List<Problem> unknownKeys(Collection<String> known) {
        return members().values().stream()
                .filter(member -> !known.contains(member.key()))
                .map(member -> new Problem(
                        Code.CONFIG_INVALID,
                        "the key \"" + member.key() + "\" is ignored" + Spelling.suggestion(member.key(), known),
                        member.place()))
                .toList();
    }

    ProblemException invalid(String complaint) {
        return new ProblemException(
                Code.CONFIG_INVALID, (key.isEmpty() ? "the config" : '"' + key + '"') + " " + complaint, place);
    }
}
