package dev.pressrun.engine.contract;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Program;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the texts of a template's folder. */
final class Texts {
    private Texts() {}

    /** UTF-8, UTF-16 with its mark, or else what Windows saves; null where there is no such file. */
    static @Nullable String read(Assets files, String path) {
        byte[] bytes = files.read(path);
        if (bytes == null) {
            return null;
        } else if (bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** Compiles a value of a config that may hold tags. */
    static Program program(Entry entry, String source, Library library) {
        return Program.ofText(source, entry.place() + ", \"" + entry.key() + '"', Delimiters.DEFAULT, library);
    }
}
