package dev.pressrun.engine.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.spill.Spool;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bytes with the encoding in which they are text.
 *
 * @param description how the encoding was chosen, for the user
 */
record TextFile(Spool content, Charset charset, String description) {
    /** Stands for bytes that are not of the encoding. Unlike U+FFFD it is never part of real text. */
    static final char UNDECODABLE = '\uffff';

    private static final int START_CHARS = 1 << 18;

    static TextFile of(Spool content, ReadOptions options) throws IOException {
        Charset named = options.encoding();
        if (named != null) {
            return new TextFile(content, named, named.name());
        }
        byte[] head = content.head(4096);
        Charset marked = marked(new String(head, StandardCharsets.ISO_8859_1));
        if (marked != null) {
            return new TextFile(content, marked, marked.name());
        }
        if (isMostlyUtf8(content)) {
            return new TextFile(content, UTF_8, UTF_8.name());
        }
        Charset page = CodePages.choose(content, options.locale());
        return new TextFile(content, page, page.name() + " (assumed; --encoding overrides it)");
    }

    /** By the byte-order mark, or by the zero bytes that UTF-16 gives to separators and line ends. */
    private static @Nullable Charset marked(String head) {
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return UTF_8;
        } else if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        long even = IntStream.range(0, head.length())
                .filter(i -> i % 2 == 0 && head.charAt(i) == 0)
                .count();
        long odd = head.chars().filter(c -> c == 0).count() - even;
        if (head.startsWith("\u00ff\u00fe") || (odd > head.length() / 16 && odd > 4 * even + 1)) {
            return StandardCharsets.UTF_16LE;
        } else if (head.startsWith("\u00fe\u00ff") || (even > head.length() / 16 && even > 4 * odd + 1)) {
            return StandardCharsets.UTF_16BE;
        } else if (head.chars().filter(c -> c > 0 && c < '\t').count() > 2 + head.length() / 100) {
            throw Loading.unusable("this is not text; records must be CSV, XLSX, JSON or JSON Lines");
        }
        return null;
    }

    /** Reads to the end, because the first accent may stand on the last line. A few stray bytes fail only their rows. */
    private static boolean isMostlyUtf8(Spool content) throws IOException {
        long sound = 0;
        long unsound = 0;
        char[] buffer = new char[1 << 14];
        try (Reader reader = new TextFile(content, UTF_8, "").reader()) {
            for (int count; (count = reader.read(buffer)) >= 0; ) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == UNDECODABLE) {
                        unsound++;
                    } else if (buffer[i] > 0x7f) {
                        sound++;
                    }
                }
            }
        }
        return sound >= unsound;
    }

    /** The text from its start, without a byte-order mark. */
    Reader reader() throws IOException {
        CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODABLE));
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(new BufferedInputStream(content.stream(), 1 << 16), decoder));
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /** Enough of the text to tell its kind. */
    String start() throws IOException {
        CharBuffer start = CharBuffer.allocate((int) Math.min(START_CHARS, content.size()));
        try (Reader reader = reader()) {
            int count = 0;
            while (count >= 0 && start.hasRemaining()) {
                count = reader.read(start);
            }
        }
        return start.flip().toString();
    }

    Problem undecodable() {
        return Loading.unreadable(
                "some bytes are not " + charset.name() + "; mend them, or name the file's encoding with --encoding");
    }
}
