package dev.pressrun.engine.address;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Tag;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses of links. */
public final class Addresses {
    private static final Pattern ALLOWED =
            Pattern.compile("(?i)(https?://|ftps?://|mailto:|tel:|sms:|#).*", Pattern.DOTALL);
    private static final Pattern UNFIT = Pattern.compile("[^!#$&-;=?-\\[\\]_a-z~%]+|%(?!\\p{XDigit}{2})");
    private static final Pattern ENCODED = Pattern.compile("(%\\p{XDigit}{2})+");
    private static final Pattern ENCODED_MARK = Pattern.compile("(?i)%(7b|7d|3c|3e|5b|5d|24)");

    private Addresses() {}

    /** A value that begins the address is an address; any other is encoded as a part of one. */
    public static void append(StringBuilder text, int start, String value) {
        String before = text.substring(start);
        // Word puts a scheme before an address that lacks one, as a tag does.
        if (before.isEmpty() || (before.matches("https?://") && value.matches("(?i)https?://.*"))) {
            text.replace(start, text.length(), whole(value));
        } else if (before.matches("https?://") && value.matches("(?i)www\\..*")) {
            text.replace(start, text.length(), whole(before + value));
        } else {
            String part = encode(value);
            text.append(before.equalsIgnoreCase("mailto:") ? part.replace("%40", "@") : part);
        }
    }

    /** Whether {@link #whole} takes it. */
    public static boolean isAllowed(String value) {
        return ALLOWED.matcher(value.strip()).matches();
    }

    /** Checks an address from a record, which must not lead to a file or a program. */
    public static String whole(String value) {
        String address = value.strip().replaceFirst("(?i)^www\\.", "https://$0");
        if (!address.isEmpty() && !ALLOWED.matcher(address).matches()) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "\"" + value + "\" is not a link's address; one begins with https://, http://, mailto: or tel:");
        }
        return UNFIT.matcher(address).replaceAll(unfit -> encode(unfit.group()));
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    /** Undoes the encoding that Word gives to the tags in an address, and to nothing else. */
    public static String revealTags(String address, Delimiters delimiters) {
        String marked = ENCODED_MARK
                .matcher(address.replaceAll("(?i)%7b%25", "{%").replaceAll("(?i)%25%7d", "%}"))
                .replaceAll(mark -> Matcher.quoteReplacement(decode(mark.group())));
        StringBuilder revealed = new StringBuilder();
        int at = 0;
        for (Tag tag : TagScanner.scan(marked, delimiters)) {
            int inner = marked.indexOf(tag.source(), tag.start() + 1);
            if (tag.kind() == Tag.Kind.UNCLOSED || inner < 0) {
                return address;
            }
            revealed.append(hideMarks(marked.substring(at, tag.start()))).append(marked, tag.start(), inner);
            revealed.append(
                    ENCODED.matcher(tag.source()).replaceAll(run -> Matcher.quoteReplacement(decode(run.group()))));
            revealed.append(marked, inner + tag.source().length(), tag.end());
            at = tag.end();
        }
        return at == 0
                ? address
                : revealed.append(hideMarks(marked.substring(at))).toString();
    }

    private static String hideMarks(String literal) {
        return literal.replace("{", "%7B")
                .replace("}", "%7D")
                .replace("<", "%3C")
                .replace(">", "%3E");
    }

    private static String decode(String encoded) {
        return URLDecoder.decode(encoded, UTF_8);
    }
}
