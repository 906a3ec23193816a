package dev.pressrun.engine.value;

import org.jspecify.annotations.Nullable;

/**
 * A column, and how its text is to be read where a cell alone does not tell.
 *
 * @param decimal null where nothing settles 1.234
 * @param dateOrder null where nothing settles 03/04/2027
 * @param yesOrNo whether it holds nothing but words for yes and no, so that N is a no and not an initial
 */
public record Column(
        String name,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        boolean yesOrNo) {

    public static Column named(String name) {
        return new Column(name, null, null, false);
    }

    public Cell cell(String text) {
        return new TextCell(text, this);
    }
}
