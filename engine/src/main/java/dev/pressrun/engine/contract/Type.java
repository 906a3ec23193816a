package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Spelling;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** What a field holds. */
public enum Type {
    /** Not stated, and not to be told from the name: any value passes as it is. */
    ANY,
    TEXT,
    TEXTAREA,
    EMAIL,
    PHONE,
    PASSWORD,
    ASSISTED,
    NUMBER,
    AMOUNT,
    BOOL,
    TRISTATE,
    DATE,
    CHOICE,
    MULTICHOICE,
    STRUCTURED,
    LIST,
    PERIOD,
    COMPUTABLE,
    NOTE,
    WARNING,
    ERROR;

    private static final Map<String, Type> OTHER_NAMES =
            Map.of("boolean", BOOL, "radio", CHOICE, "select", CHOICE, "string", TEXT, "tel", PHONE);
    private static final Map<String, Type> SUFFIXES = Map.of(
            "date", DATE, "email", EMAIL, "phone", PHONE, "tel", PHONE, "mobile", PHONE, "amount", NUMBER, "price",
            NUMBER, "fee", NUMBER);

    /** The spelling in a config. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isMessage() {
        return this == NOTE || this == WARNING || this == ERROR;
    }

    static Type named(Entry entry) {
        Map<String, Type> names = new HashMap<>(OTHER_NAMES);
        for (Type type : values()) {
            names.put(type.id(), type);
        }
        Type type = names.get(entry.text().toLowerCase(Locale.ROOT));
        if (type == null) {
            throw entry.invalid(
                    "cannot be \"" + entry.text() + '"' + Spelling.suggestion(entry.text(), names.keySet()));
        }
        return type;
    }

    static Type bySuffix(String name) {
        int underscore = name.lastIndexOf('_');
        return underscore < 0
                ? ANY
                : SUFFIXES.getOrDefault(name.substring(underscore + 1).toLowerCase(Locale.ROOT), ANY);
    }
}
