package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.jinja.syntax.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the tags in a text. */
public final class TagScanner {
    /** Each malformed tag costs a search ahead; a text with this many is refused anyway. */
    private static final int MAX_MALFORMED = 100;

    private static final Set<String> HOST_PREFIXES = Set.of("p", "r", "tr", "tc");

    private final String text;
    private final Delimiters delimiters;
    private int malformed;

    private TagScanner(String text, Delimiters delimiters) {
        this.text = text;
        this.delimiters = delimiters;
    }

    /** The tags in order. Nothing between {@code raw} and {@code endraw} is a tag. */
    public static List<Tag> scan(String text, Delimiters delimiters) {
        return new TagScanner(text, delimiters).tags();
    }

    private List<Tag> tags() {
        List<Tag> tags = new ArrayList<>();
        int at = 0;
        while (at < text.length() && malformed < MAX_MALFORMED) {
            Tag tag = tagAt(at);
            if (tag == null) {
                at++;
                continue;
            }
            if (tag.kind() == Tag.Kind.STATEMENT && says(tag, "raw")) {
                Tag end = endOfRaw(tag.end());
                tags.add(end == null ? tag : silenced(tag));
                if (end == null) {
                    break;
                }
                tag = silenced(end);
            }
            tags.add(tag);
            at = tag.end();
        }
        return tags;
    }

    private @Nullable Tag tagAt(int at) {
        int value = matched(delimiters.valueOpen(), at);
        int statement = matched(delimiters.statementOpen(), at);
        int comment = matched(delimiters.commentOpen(), at);
        if (value > statement && value > comment) {
            return code(at, at + value, Tag.Kind.VALUE, delimiters.valueClose());
        } else if (statement > comment) {
            return code(at, at + statement, Tag.Kind.STATEMENT, delimiters.statementClose());
        } else if (comment > 0) {
            String closer = delimiters.commentClose();
            return tag(at, at + comment, text.indexOf(closer, at + comment), Tag.Kind.COMMENT, closer);
        }
        return null;
    }

    private int matched(String opener, int at) {
        return text.startsWith(opener, at) ? opener.length() : 0;
    }

    private Tag code(int start, int from, Tag.Kind kind, String closer) {
        int close = closeOutsideBrackets(from, closer);
        if (close < 0) {
            // A stray quote or bracket: the parser can say more about it than "unclosed".
            malformed++;
            close = text.indexOf(closer, from);
            int reopened = text.indexOf(text.substring(start, from), from);
            close = reopened >= 0 && reopened < close ? -1 : close;
        }
        return tag(start, from, close, kind, closer);
    }

    private int closeOutsideBrackets(int from, String closer) {
        int limit = (int) Math.min(text.length(), (long) from + Limits.TAG_LENGTH);
        int depth = 0;
        int at = from;
        while (at < limit && depth >= 0) {
            char c = text.charAt(at);
            if (depth == 0 && text.startsWith(closer, at)) {
                return at;
            } else if (Quotes.opens(c)) {
                at = isPossessive(at) ? -1 : Quotes.closing(text, at, text.indexOf(closer, at), limit);
                if (at < 0) {
                    return -1;
                }
            } else if (c == '(' || c == '[' || c == '{') {
                depth++;
            } else if (c == ')' || c == ']' || c == '}') {
                depth--;
            }
            at++;
        }
        return -1;
    }

    /** As in {@code customer's name}, where the quote would else swallow the tags that follow. */
    private boolean isPossessive(int at) {
        return "'’".indexOf(text.charAt(at)) >= 0
                && Character.isLetter(text.charAt(at - 1))
                && text.startsWith("s ", at + 1);
    }

    private Tag tag(int start, int from, int close, Tag.Kind kind, String closer) {
        if (close < 0) {
            malformed++;
            return new Tag(start, from, Tag.Kind.UNCLOSED, "", false, false);
        }
        char first = from < close ? text.charAt(from) : ' ';
        int sourceStart = first == '-' || first == '+' ? from + 1 : from;
        char last = sourceStart < close ? text.charAt(close - 1) : ' ';
        int sourceEnd = last == '-' || (last == '+' && kind != Tag.Kind.VALUE) ? close - 1 : close;
        return new Tag(
                start,
                close + closer.length(),
                kind,
                text.substring(sourceStart, sourceEnd),
                first == '-',
                last == '-');
    }

    private @Nullable Tag endOfRaw(int from) {
        String opener = delimiters.statementOpen();
        String closer = delimiters.statementClose();
        for (int word = text.indexOf("endraw", from); word >= 0; word = text.indexOf("endraw", word + 1)) {
            int start = text.lastIndexOf(opener, word - opener.length());
            int close = text.indexOf(closer, word);
            if (start >= from && close >= 0) {
                Tag tag = tag(start, start + opener.length(), close, Tag.Kind.STATEMENT, closer);
                if (says(tag, "endraw")) {
                    return tag;
                }
            }
        }
        return null;
    }

    private static boolean says(Tag tag, String keyword) {
        if (!tag.source().contains(keyword)) {
            return false;
        }
        List<String> words = Strings.split(tag.source(), null, 2);
        return words.get(words.size() - 1).equals(keyword)
                && (words.size() == 1 || (words.size() == 2 && HOST_PREFIXES.contains(words.get(0))));
    }

    private static Tag silenced(Tag tag) {
        return new Tag(tag.start(), tag.end(), Tag.Kind.COMMENT, tag.source(), tag.trimBefore(), tag.trimAfter());
    }
}
