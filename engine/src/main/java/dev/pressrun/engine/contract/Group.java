package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Formula;
import dev.pressrun.engine.jinja.Library;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Questions that a form shows together.
 *
 * @param condition when they apply; null for always
 * @param loop the list whose items have these fields; empty if they are the record's own
 */
public record Group(
        String name, List<String> variables, @Nullable Formula condition, String loop) {

    static Group of(Entry entry, Library library) {
        Entry condition = entry.get("condition");
        return new Group(
                entry.get("name").text(),
                entry.get("variables").texts(),
                condition.isEmpty() ? null : Formula.compile(condition.text(), condition.place(), library),
                entry.get("loop").text());
    }
}
