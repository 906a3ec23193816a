package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import java.util.List;

/** A host cuts its document into a flat list of pieces, which compile to a program. */
public sealed interface Piece {

    /** Literal text. */
    record Text(String text, Slot slot) implements Piece {}

    /** Structure of the host's. */
    record Markup(Mark mark) implements Piece {}

    /** A value tag; the source is what stands between the delimiters. */
    record Print(String source, Slot slot, Place place) implements Piece {}

    /** A block tag, such as {@code for x in xs} or {@code endfor}; what it prints itself lands in the slot. */
    record Statement(String source, Slot slot, Place place) implements Piece {}

    /** Prints an expression that the host made itself, and that reads the fields with those names. */
    record Computed(Expression expression, List<String> reads, Slot slot, Place place) implements Piece {}

    /** Branches on an expression that the host made itself. */
    record Choice(Expression condition, List<String> reads, List<Piece> then, List<Piece> otherwise, Place place)
            implements Piece {}

    /** Starts a block that repeats for each item of the named list, with the item's keys as variables. */
    record RegionStart(String name, Place place) implements Piece {}

    record RegionEnd(String name, Place place) implements Piece {}
}
