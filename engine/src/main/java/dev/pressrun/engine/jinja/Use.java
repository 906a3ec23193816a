package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;

/**
 * One place where a template reads a field.
 *
 * @param path names with dots between them, and {@code []} for the items of a list: {@code lines[].sku}
 * @param required whether every record without it fails; for a path through a list, every record with an item that
 *     lacks it. In doubt it is false.
 */
public record Use(String path, Place place, boolean required, Kind kind) {

    public enum Kind {
        VALUE,
        /** Only asked whether it is true. */
        CONDITION,
        /** Gone through by a loop or a filter. */
        LIST
    }

    /** The record's own field that the path starts with. */
    public String field() {
        int end = 0;
        while (end < path.length() && path.charAt(end) != '.' && !path.startsWith("[]", end)) {
            end++;
        }
        return path.substring(0, end);
    }
}
