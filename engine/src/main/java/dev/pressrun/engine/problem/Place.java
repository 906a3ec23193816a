package dev.pressrun.engine.problem;

/**
 * Where something stands in a template.
 *
 * @param file the template's file name
 * @param position the way to it inside that file, such as {@code body, paragraph 6}; may be empty
 * @param excerpt the text there, with its tags; may be empty
 */
public record Place(String file, String position, String excerpt) {

    @Override
    public String toString() {
        return file + (position.isEmpty() ? "" : ", " + position) + (excerpt.isEmpty() ? "" : ": " + excerpt);
    }
}
