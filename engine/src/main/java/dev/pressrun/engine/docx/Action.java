package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Expression;
import java.util.List;

/** What a tag or a field asks for. */
sealed interface Action {

    /** The word by which the action pairs with others: an opener {@code x} is closed by {@code endx}. */
    default String keyword() {
        return "";
    }

    /** Whether it stands for content, rather than steering it. */
    default boolean prints() {
        return this instanceof Print || this instanceof Computed || this instanceof CellSetting;
    }

    record Print(String source) implements Action {}

    record Statement(String source) implements Action {
        @Override
        public String keyword() {
            int end = 0;
            while (end < source.length() && Character.isJavaIdentifierPart(source.charAt(end))) {
                end++;
            }
            return source.substring(0, end);
        }
    }

    record Comment() implements Action {}

    /** Stands for a removed paragraph that kept two tables apart. */
    record Gap() implements Action {}

    /** The end of the run that held a {@code vm} tag. */
    record MergeEnd() implements Action {}

    record CellSetting(CellSlot slot, String source) implements Action {}

    /** The value of a merge field, which may stand in the instruction of a field that stays one. */
    record Computed(Expression expression, List<String> reads, boolean inInstruction) implements Action {}

    record If(Expression condition, List<String> reads) implements Action {
        @Override
        public String keyword() {
            return "IF";
        }
    }

    record Else() implements Action {
        @Override
        public String keyword() {
            return "ELSE";
        }
    }

    record EndIf() implements Action {
        @Override
        public String keyword() {
            return "endIF";
        }
    }

    record RegionStart(String name) implements Action {
        @Override
        public String keyword() {
            return "Table";
        }
    }

    record RegionEnd(String name) implements Action {
        @Override
        public String keyword() {
            return "endTable";
        }
    }
}
