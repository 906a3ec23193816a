package dev.pressrun.engine.docx;

import dev.pressrun.engine.docx.Directive.Reach;
import dev.pressrun.engine.jinja.Tag;
import dev.pressrun.engine.problem.Place;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads docxtpl's additions to a tag: the prefix that widens its reach, and the statements that format a cell. */
final class TagReader {
    private static final String SPACE = "[\\s\\u00a0]";
    private static final Pattern BLOCK_PREFIX = Pattern.compile(SPACE + "*(p|tr|tc|r)" + SPACE + "+");
    private static final Pattern COMMENT_PREFIX = Pattern.compile("(p|tr|tc)(" + SPACE + "|$)");
    /** In {@code {{p + 1}}} and {@code {{r if ok}}} the letter is a variable. */
    private static final Pattern VALUE_PREFIX =
            Pattern.compile("(p|r)" + SPACE + "++(?!(if|and|or|in|is|not)\\b)(?=[\\p{L}\\p{N}_(\"'“‘„{])");

    private static final Pattern MARGINS = Pattern.compile("^" + SPACE + "+|" + SPACE + "+$");

    private TagReader() {}

    static Directive read(Tag tag, String quote, Place place) {
        Pattern prefixes =
                switch (tag.kind()) {
                    case VALUE -> VALUE_PREFIX;
                    case COMMENT -> COMMENT_PREFIX;
                    default -> BLOCK_PREFIX;
                };
        Matcher prefix = prefixes.matcher(tag.source());
        boolean prefixed = prefix.lookingAt();
        String source = MARGINS.matcher(tag.source().substring(prefixed ? prefix.end() : 0))
                .replaceAll("");
        Action action =
                switch (tag.kind()) {
                    case VALUE -> new Action.Print(source);
                    case COMMENT -> new Action.Comment();
                    default -> statement(source);
                };
        Reach reach = prefixed && !(action instanceof Action.CellSetting) ? reach(prefix.group(1)) : Reach.INLINE;
        Directive directive = new Directive(action, reach, place, quote);
        directive.trimBefore = tag.trimBefore() && reach == Reach.INLINE;
        directive.trimAfter = tag.trimAfter() && reach == Reach.INLINE;
        return directive;
    }

    private static Reach reach(String prefix) {
        return switch (prefix) {
            case "p" -> Reach.PARAGRAPH;
            case "tc" -> Reach.CELL;
            case "tr" -> Reach.ROW;
            default -> Reach.INLINE;
        };
    }

    private static Action statement(String source) {
        Action.Statement statement = new Action.Statement(source);
        String argument = source.substring(statement.keyword().length());
        return switch (statement.keyword()) {
            case "colspan" -> new Action.CellSetting(CellSlot.SPAN, argument);
            case "cellbg" -> new Action.CellSetting(CellSlot.FILL, argument);
            case "hm" -> new Action.CellSetting(CellSlot.SPAN_TIMES, "loop.length");
            case "vm" -> new Action.CellSetting(CellSlot.MERGE_STARTS, "loop.first");
            default -> statement;
        };
    }
}
