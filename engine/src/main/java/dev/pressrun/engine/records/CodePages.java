package dev.pressrun.engine.records;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import dev.pressrun.engine.spill.Spool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the Windows code page of text that is not Unicode, or refuses where the text gives too little away. */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int MIN_CONFIDENCE = 40;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final Map<String, String> LANGUAGES_OF_PAGE = Map.ofEntries(
            Map.entry("windows-1250", "pl cs sk hu sl hr ro sq bs"),
            Map.entry("windows-1251", "ru uk be bg sr mk kk"),
            Map.entry("windows-1253", "el"),
            Map.entry("windows-1254", "tr az"),
            Map.entry("windows-1255", "he"),
            Map.entry("windows-1256", "ar fa ur"),
            Map.entry("windows-1257", "et lv lt"),
            Map.entry("windows-1258", "vi"),
            Map.entry("x-windows-874", "th"),
            Map.entry("windows-31j", "ja"),
            Map.entry("GBK", "zh"),
            Map.entry("x-windows-949", "ko"));

    /** Another script read as Latin gives words of nothing but accented letters and signs. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7f\\u00a0\\u2026\\u2014]{4}");

    /** Another Latin page gives signs in the middle of words. */
    private static final Pattern SIGN_IN_WORD =
            Pattern.compile("\\p{L}[³¹¿¥£¯¾¼¡±¶¬¦‡†ˆ‚„ƒ‰Ÿ]\\p{L}|[£¯]\\p{Ll}{2}|\\ufffd");

    private CodePages() {}

    static Charset choose(Spool content, @Nullable Locale locale) throws IOException {
        if (locale != null) {
            if (locale.getLanguage().equals("zh")
                    && (locale.getScript().equals("Hant")
                            || Set.of("TW", "HK", "MO").contains(locale.getCountry()))) {
                return Charset.forName("x-windows-950");
            }
            for (Map.Entry<String, String> page : LANGUAGES_OF_PAGE.entrySet()) {
                if (List.of(page.getValue().split(" ")).contains(locale.getLanguage())) {
                    return Charset.forName(page.getKey());
                }
            }
        }
        byte[] words = wordsBeyondAscii(content.stream());
        String western = new String(words, WESTERN);
        if (OTHER_SCRIPT.matcher(western).results().count() * 40
                <= western.chars().filter(c -> c > 0x7f).count()) {
            if (!SIGN_IN_WORD.matcher(western).find()) {
                return WESTERN;
            }
            if (!SIGN_IN_WORD.matcher(new String(words, CENTRAL)).find()) {
                return CENTRAL;
            }
        }
        CharsetMatch match = new CharsetDetector().setText(words).detect();
        if (match != null
                && match.getConfidence() >= MIN_CONFIDENCE
                && !match.getName().startsWith("UTF")
                && Charset.isSupported(match.getName())) {
            return Charset.forName(match.getName());
        }
        throw Loading.unusable(
                "the text is neither Unicode nor Western European; name its code page with --encoding, such as windows-1251, or give --locale");
    }

    private static byte[] wordsBeyondAscii(InputStream content) throws IOException {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        byte[] word = new byte[256];
        int length = 0;
        boolean beyond = false;
        while (words.size() < SAMPLE_BYTES && content.available() > 0) {
            for (byte octet : content.readNBytes(SAMPLE_BYTES)) {
                if ((octet >= 0 && octet < '@') || length == word.length) {
                    if (beyond) {
                        words.write(word, 0, length);
                        words.write(' ');
                    }
                    length = 0;
                    beyond = false;
                } else {
                    word[length++] = octet;
                    beyond |= octet < 0;
                }
            }
        }
        words.write(word, 0, beyond ? length : 0);
        return words.toByteArray();
    }
}
