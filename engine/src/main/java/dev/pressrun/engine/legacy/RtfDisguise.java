package dev.pressrun.engine.legacy;

import dev.pressrun.engine.signature.RtfTokens;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Disguises every field of an RTF file but its form fields. RTF has many ways to spell one instruction, so a list of
 * the fields to hide could be slipped past.
 */
final class RtfDisguise {
    private static final Set<String> FIELD_FLAGS = Set.of("flddirty", "fldedit", "fldlock", "fldpriv", "fldalt");
    private static final Set<String> UNSEEN = Set.of("info", "sp", "pict", "shprslt", "nonshppict");
    private static final Set<String> SEEN_THOUGH_STARRED = Set.of("fldinst", "shpinst", "footnote");
    private static final Pattern SLASH = Pattern.compile("/|\\\\(\\\\|'2[fF]|'5[cC]|u0*(47|92) ?)");
    private static final Pattern HEX = Pattern.compile("\\\\'\\p{XDigit}{2}");
    private static final Pattern FORM_FIELD = Pattern.compile("\\s*FORM(TEXT|CHECKBOX|DROPDOWN)\\s*");

    private final RtfTokens tokens;
    private final StringBuilder rtf = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private final Deque<Field> open = new ArrayDeque<>();
    private int unseenBelow = Integer.MAX_VALUE;
    private boolean starred;
    private boolean hasFallbackCharacters = true;
    private boolean fallbackIsNext;

    private static final class Field {
        final int depth;
        final int start;
        final int textStart;
        final int sourceStart;
        boolean isForm;
        boolean couldNameFile;
        boolean inResult;

        Field(int depth, int start, int textStart, int sourceStart) {
            this.depth = depth;
            this.start = start;
            this.textStart = textStart;
            this.sourceStart = sourceStart;
        }
    }

    private RtfDisguise(byte[] source) {
        tokens = new RtfTokens(source);
    }

    static Disguised of(byte[] source) {
        RtfDisguise disguise = new RtfDisguise(source);
        for (int at = 0; disguise.tokens.next(); at += disguise.tokens.source().length()) {
            disguise.collectText();
            disguise.rewrite(source, at);
        }
        return new Disguised(
                disguise.rtf.toString().getBytes(StandardCharsets.ISO_8859_1),
                Disguised.PRIVATE_MARKS,
                disguise.text.toString());
    }

    private void rewrite(byte[] source, int at) {
        Field field = open.peek();
        String word = tokens.word();
        if (word.equals("field")) {
            open.push(new Field(tokens.depth(), rtf.length(), text.length(), at));
            mark(0);
        } else if (word.equals("fldinst")) {
            int star = rtf.lastIndexOf("\\*");
            rtf.setLength(star >= 0 && rtf.substring(star + 2).isBlank() ? star : rtf.length());
            rtf.append("{}");
        } else if (field != null && word.equals("fldrslt")) {
            field.inResult = true;
            field.isForm = FORM_FIELD.matcher(text.substring(field.textStart)).matches();
            mark(1);
        } else if (field != null && tokens.closesGroup() && tokens.depth() < field.depth) {
            close(open.pop(), source, at);
        } else if (FIELD_FLAGS.contains(word)) {
            rtf.append("{}");
        } else {
            if (field != null && !field.inResult) {
                field.couldNameFile |= SLASH.matcher(tokens.source()).matches();
            }
            rtf.append(tokens.source());
        }
    }

    private void close(Field field, byte[] source, int at) {
        String written = new String(source, field.sourceStart, at - field.sourceStart, StandardCharsets.ISO_8859_1);
        boolean holdsNoOtherField = written.indexOf("\\fldinst") == written.lastIndexOf("\\fldinst");
        if (field.isForm && !field.couldNameFile && holdsNoOtherField) {
            rtf.replace(field.start, rtf.length(), written);
        } else {
            mark(2);
        }
        rtf.append('}');
    }

    private void mark(int which) {
        rtf.append("{\\uc0\\u")
                .append((short) Disguised.PRIVATE_MARKS.charAt(which))
                .append(" }");
    }

    /** Gathers the ASCII that a reader sees, which is all that the check of the conversion compares. */
    private void collectText() {
        String token = tokens.source();
        String word = tokens.word();
        if (tokens.depth() < unseenBelow) {
            unseenBelow = Integer.MAX_VALUE;
        }
        if (UNSEEN.contains(word) || (starred && !word.isEmpty() && !SEEN_THOUGH_STARRED.contains(word))) {
            unseenBelow = Math.min(unseenBelow, tokens.depth());
        }
        starred = token.equals("\\*") || (starred && token.isBlank());
        if (word.equals("uc")) {
            hasFallbackCharacters = !token.strip().equals("\\uc0");
        }
        boolean isCharacter = word.isEmpty() && !starred && !"{}\r\n".contains(token);
        if (isCharacter && !fallbackIsNext && unseenBelow == Integer.MAX_VALUE) {
            text.append(character(token));
        } else if (word.equals("par") || word.equals("cell")) {
            text.append('\n');
        }
        fallbackIsNext = word.equals("u") ? hasFallbackCharacters : fallbackIsNext && "\r\n".contains(token);
    }

    private static char character(String token) {
        return token.length() == 4 && HEX.matcher(token).matches()
                ? (char) Integer.parseInt(token.substring(2), 16)
                : token.charAt(token.length() - 1);
    }
}
