package dev.pressrun.engine.contract;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * One answer of a choice.
 *
 * @param value what the template sees
 * @param followups the questions that a form shows under this answer
 * @param disabledNote why a form shows it disabled when it does not apply; may be empty, like the help
 */
public record Option(Object value, String label, String help, List<String> followups, String disabledNote) {

    static Option of(Entry entry) {
        Entry value = entry.hasMembers() ? entry.get("value") : entry;
        String text = value.requiredText();
        Object stored = value.value() instanceof BigDecimal ? text : Objects.requireNonNull(value.value());
        if (!entry.hasMembers()) {
            return new Option(stored, text, "", List.of(), "");
        }
        String label = entry.get("label").text();
        return new Option(
                stored,
                label.isEmpty() ? text : label,
                entry.get("help").text(),
                entry.get("followups", "followup").texts(),
                entry.get("disabled_note").text());
    }
}
