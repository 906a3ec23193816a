package dev.pressrun.engine.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells LibreOffice what a browser would assume of a page. */
final class Html {
    private static final String PAPER = "<style>@page { size: 21cm 29.7cm; margin: 2cm }</style>";
    private static final Pattern HEAD = Pattern.compile("(?i)<head(\\s[^>]{0,500})?>");

    private Html() {}

    /** The byte-order mark wins over any declared encoding; the page's own style comes later and wins over ours. */
    static byte[] onPaper(byte[] html) {
        String page = new String(html, UTF_8).replace("\ufeff", "");
        Matcher head = HEAD.matcher(page);
        int at = head.find() ? head.end() : 0;
        return ("\ufeff" + page.substring(0, at) + PAPER + page.substring(at)).getBytes(UTF_8);
    }
}
