package dev.pressrun.engine.prose;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text files as editors save them. */
public final class TextFiles {

    private TextFiles() {}

    /** UTF-8 or, with a byte-order mark, UTF-16; what is neither is Windows-1252, as Notepad once saved. */
    public static String decode(byte[] content) {
        String text;
        if (content.length >= 2 && (content[0] ^ content[1]) == 1 && (content[0] & 0xFE) == 0xFE) {
            text = new String(content, StandardCharsets.UTF_16);
        } else {
            try {
                text = UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(content, Charset.forName("windows-1252"));
            }
        }
        return text.replaceFirst("^\ufeff", "").replaceAll("\r\n?", "\n");
    }
}
