package dev.pressrun.engine.fields;

import dev.pressrun.engine.jinja.Expression;
import java.util.List;

/** What a merge makes of a field. */
public sealed interface Meaning {

    /** It is none of the merge's business, and stays a field. */
    record Kept() implements Meaning {}

    /** It is replaced by a value, which is null for a field that only steers. */
    record Value(Expression expression, List<String> reads) implements Meaning {}

    /** It is replaced by one of two ranges of its own instruction, with all that they hold. */
    record Choice(Expression condition, List<String> reads, FieldCode.Token then, FieldCode.Token otherwise)
            implements Meaning {}

    record RegionStart(String name) implements Meaning {}

    record RegionEnd(String name) implements Meaning {}
}
