package dev.pressrun.engine.names;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Turns any text into a relative path that stays in its folder and that every file system takes. */
public final class SafePath {
    /** Stands between a document's name and its appendix's. No other name holds it, so the two never meet. */
    public static final String APPENDIX = ".appendix-";

    /** These leave room for a record number, an appendix and an extension within what object stores allow. */
    private static final int SEGMENT_BYTES = 150;

    private static final int MAX_SEGMENTS = 5;
    private static final String FORBIDDEN = "<>:\"/\\|?*";
    private static final Pattern DEVICE =
            Pattern.compile("(?i)(?:con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[0-9¹²³]) *(?:\\..*)?");
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(docx|pdf|html|csv|zip)$");
    private static final Pattern APPENDIX_MARK = Pattern.compile("(?i)\\.(appendix-)");

    private SafePath() {}

    /** Empty if nothing of the text is usable as a file's name. */
    static String of(String text) {
        String[] parts = text.split("/", -1);
        String file = segment(parts[parts.length - 1]);
        StringBuilder path = new StringBuilder();
        int folders = 0;
        for (int i = 0; i < parts.length - 1; i++) {
            // A folder must not take the name of a document, an archive or the manifest.
            String folder = EXTENSION.matcher(segment(parts[i])).replaceFirst("_$1");
            if (!folder.isEmpty() && ++folders < MAX_SEGMENTS) {
                path.append(folder).append('/');
            }
        }
        return path + file;
    }

    /** One name of a file or folder. */
    public static String segment(String text) {
        StringBuilder name = new StringBuilder();
        int bytes = 0;
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
            if (bytes <= SEGMENT_BYTES
                    && !(name.isEmpty() && (c == '.' || Character.isWhitespace(c)))
                    && !isInvisible(c)) {
                name.appendCodePoint(Character.isWhitespace(c) ? ' ' : FORBIDDEN.indexOf(c) >= 0 ? '_' : c);
            }
        }
        while (!name.isEmpty() && ". ".indexOf(name.charAt(name.length() - 1)) >= 0) {
            name.setLength(name.length() - 1);
        }
        return (DEVICE.matcher(name).matches() ? "_" : "")
                + APPENDIX_MARK.matcher(name).replaceAll("_$1");
    }

    /** Marks that turn the direction of text can disguise an extension. */
    private static boolean isInvisible(int c) {
        int type = Character.getType(c);
        return !Character.isWhitespace(c)
                && (type == Character.CONTROL
                        || type == Character.FORMAT
                        || type == Character.SURROGATE
                        || c == 0xfffe
                        || c == 0xffff);
    }
}
