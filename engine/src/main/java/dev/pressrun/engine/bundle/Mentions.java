package dev.pressrun.engine.bundle;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Streams the phrases of a template or of a file of records that could be the name of a file or a folder. */
final class Mentions {
    private static final String SEPARATORS = "\"',;|=[]{}<>\t\r\n";
    private static final Pattern CURLED_QUOTE = Pattern.compile("[‘’“”„]");
    private static final Pattern JSON_ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|/)");
    private static final int LONGEST = 512;

    private final Consumer<String> phrases;
    private final ByteArrayOutputStream phrase = new ByteArrayOutputStream();
    private boolean likePath;

    Mentions(Consumer<String> phrases) {
        this.phrases = phrases;
    }

    void scan(InputStream source) throws IOException {
        InputStream in = new BufferedInputStream(source);
        in.mark(2);
        int magic = in.read() << 8 | in.read();
        in.reset();
        try {
            if (magic == 0x1f8b) {
                scanText(new GZIPInputStream(in), false);
            } else if (magic == ('P' << 8 | 'K')) {
                scanZip(new ZipInputStream(in));
            } else {
                scanText(in, false);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            // Whoever reads the file in earnest reports the damage, and better.
            endPhrase();
        }
    }

    private void scanZip(ZipInputStream zip) throws IOException {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().endsWith(".xml")) {
                scanText(zip, !entry.getName().startsWith("xl/"));
            }
        }
    }

    /** Word cuts a name into runs, so a document's markup is skipped; in a sheet, markup is what parts the cells. */
    private void scanText(InputStream in, boolean skipMarkup) throws IOException {
        byte[] buffer = new byte[1 << 16];
        boolean inMarkup = false;
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            for (int i = 0; i < count; i++) {
                byte b = buffer[i];
                if (skipMarkup && (inMarkup || b == '<')) {
                    inMarkup = b != '>';
                } else if (SEPARATORS.indexOf(b) >= 0 || phrase.size() >= LONGEST) {
                    endPhrase();
                } else if (b != 0) {
                    phrase.write(b);
                    likePath |= b == '.' || b == '/';
                }
            }
        }
        endPhrase();
    }

    private void endPhrase() {
        if (likePath) {
            String text = phrase.toString(StandardCharsets.UTF_8);
            if (text.indexOf('\ufffd') >= 0) {
                text = phrase.toString(StandardCharsets.ISO_8859_1).replaceAll("[\u0018-\u001d\u0091-\u0094] ?", "“");
            }
            for (String part : CURLED_QUOTE.split(unescape(text).replaceAll("&(quot|apos)$", ""), -1)) {
                phrases.accept(part.strip());
            }
        }
        phrase.reset();
        likePath = false;
    }

    private static String unescape(String text) {
        return JSON_ESCAPE
                .matcher(text)
                .replaceAll(escape -> escape.group(1) == null
                        ? "/"
                        : Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
