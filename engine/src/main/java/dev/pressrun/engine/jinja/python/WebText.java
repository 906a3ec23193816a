package dev.pressrun.engine.jinja.python;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text work behind Jinja's filters for the web. */
public final class WebText {
    private static final Pattern ENTITY = Pattern.compile("&(#[0-9]{1,7}|#[xX]\\p{XDigit}{1,6}|[A-Za-z0-9]{2,8});");
    private static final Pattern WORD =
            Pattern.compile("(?<!\\S)((?:[(<]|&lt;){0,9})(\\S{1,2000}?)((?:[)>.,]|&gt;){0,9})(?!\\S)");
    private static final Pattern ADDRESS = Pattern.compile(
            "(?iU)(?:(?:https?://|www\\.)[\\w%.-]*[a-z]{2}|[\\w%-]{2}[\\w%.-]*\\.(?:com|net|int|edu|gov|org|info|mil)"
                    + "|https?://[\\d.]{7,15})(?::\\d{1,5})?(?:[/?#]\\S*)?");
    private static final Pattern EMAIL = Pattern.compile("(?U)(?:mailto:)?([^\\s:@]+@\\w[\\w.-]*\\.\\w+)");

    /** HTML's names for U+00A0 to U+00FF, in order. */
    private static final List<String> LATIN =
            List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg "
                            + "macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
                            + "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde "
                            + "Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc "
                            + "atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute "
                            + "ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml")
                    .split(" ", -1));

    private static final List<String> COMMON = List.of(
            "amp", "lt", "gt", "quot", "apos", "ndash", "mdash", "lsquo", "rsquo", "ldquo", "rdquo", "bull", "hellip",
            "euro", "trade");
    private static final String COMMON_CHARACTERS = "&<>\"'–—‘’“”•…€™";

    private WebText() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;")
                .replace("\"", "&#34;");
    }

    public static String stripTags(String html) {
        String text = String.join(" ", Strings.split(without(without(html, "<!--", "-->"), "<", ">"), null, -1));
        return ENTITY.matcher(text).replaceAll(entity -> {
            int c = character(entity.group(1));
            return Matcher.quoteReplacement(Character.isValidCodePoint(c) ? Character.toString(c) : entity.group());
        });
    }

    private static String without(String text, String opener, String closer) {
        StringBuilder kept = new StringBuilder();
        int at = 0;
        while (true) {
            int start = text.indexOf(opener, at);
            int end = start < 0 ? -1 : text.indexOf(closer, start);
            if (end < 0) {
                return kept.append(text, at, text.length()).toString();
            }
            kept.append(text, at, start);
            at = end + closer.length();
        }
    }

    private static int character(String entity) {
        if (entity.startsWith("#")) {
            boolean decimal = Character.isDigit(entity.charAt(1));
            return Integer.parseInt(entity.substring(decimal ? 1 : 2), decimal ? 10 : 16);
        }
        if (LATIN.contains(entity)) {
            return 0xA0 + LATIN.indexOf(entity);
        }
        return COMMON.contains(entity) ? COMMON_CHARACTERS.charAt(COMMON.indexOf(entity)) : -1;
    }

    /** Percent-encodes a path, or a name or value of a query. */
    public static String encode(String text, boolean query) {
        StringBuilder encoded = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "_.-~".indexOf(b) >= 0 || (b == '/' && !query))) {
                encoded.append((char) b);
            } else if (b == ' ' && query) {
                encoded.append('+');
            } else {
                encoded.append('%')
                        .append("0123456789ABCDEF".charAt((b >> 4) & 15))
                        .append("0123456789ABCDEF".charAt(b & 15));
            }
        }
        return encoded.toString();
    }

    /** Wraps addresses in HTML links with these attributes, showing no more of each than {@code shown} characters. */
    public static String link(String text, int shown, String attributes, List<String> otherSchemes) {
        return WORD.matcher(escape(text)).replaceAll(word -> {
            String middle = word.group(2);
            String tail = word.group(3);
            if (tail.startsWith(")") && Strings.count(middle, "(") > Strings.count(middle, ")")) {
                middle += ")";
                tail = tail.substring(1);
            }
            return Matcher.quoteReplacement(word.group(1) + linked(middle, shown, attributes, otherSchemes) + tail);
        });
    }

    private static String linked(String word, int shown, String attributes, List<String> otherSchemes) {
        if (ADDRESS.matcher(word).matches()) {
            String address = word.startsWith("http://") || word.startsWith("https://") ? word : "https://" + word;
            return anchor(address, attributes, word.length() > shown ? word.substring(0, shown) + "..." : word);
        }
        Matcher email = EMAIL.matcher(word);
        if (email.matches()) {
            return anchor("mailto:" + email.group(1), "", email.group(1));
        }
        boolean known = otherSchemes.stream().anyMatch(scheme -> word.startsWith(scheme) && !word.equals(scheme));
        return known ? anchor(word, attributes, word) : word;
    }

    private static String anchor(String address, String attributes, String label) {
        return "<a href=\"" + address + '"' + attributes + ">" + label + "</a>";
    }
}
