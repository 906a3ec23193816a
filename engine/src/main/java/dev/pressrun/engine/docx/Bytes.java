package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Arrays;

/** The XML of a part while it is being written. */
final class Bytes {
    private static final int MAX_MB = 64;
    private static final int LONGEST_ESCAPE = 5;
    private static final int STRIDE = 4096;
    private static final byte[] AMP = "&amp;".getBytes(UTF_8);
    private static final byte[] LESS = "&lt;".getBytes(UTF_8);
    private static final byte[] GREATER = "&gt;".getBytes(UTF_8);

    private byte[] data = new byte[4096];
    private int size;

    int size() {
        return size;
    }

    /** The backing array, of which {@link #size} bytes count. */
    byte[] array() {
        return data;
    }

    byte[] toArray() {
        return Arrays.copyOf(data, size);
    }

    Bytes append(byte[] bytes) {
        return append(bytes, 0, bytes.length);
    }

    Bytes append(byte[] bytes, int from, int to) {
        reserve(to - from);
        System.arraycopy(bytes, from, data, size, to - from);
        size += to - from;
        return this;
    }

    Bytes append(String markup) {
        return append(markup.getBytes(UTF_8));
    }

    /** Appends text as the content of an element, less the characters that XML forbids. */
    void appendText(String text, int from, int to) {
        int at = from;
        while (at < to) {
            int stop = Math.min(to, at + STRIDE);
            reserve((stop - at + 1) * LONGEST_ESCAPE);
            while (at < stop) {
                char c = text.charAt(at++);
                if (c > '>' && c < 0x80) {
                    data[size++] = (byte) c;
                } else if (Character.isHighSurrogate(c) && at < to && Character.isLowSurrogate(text.charAt(at))) {
                    encode(Character.toCodePoint(c, text.charAt(at++)));
                } else {
                    escape(c);
                }
            }
        }
    }

    private void escape(char c) {
        switch (c) {
            case '&' -> append(AMP);
            case '<' -> append(LESS);
            case '>' -> append(GREATER);
            case '\t', '\n' -> data[size++] = (byte) c;
            default -> {
                if (c >= ' ' && c <= 0xFFFD && !Character.isSurrogate(c)) {
                    encode(c);
                }
            }
        }
    }

    private void encode(int c) {
        if (c < 0x80) {
            data[size++] = (byte) c;
            return;
        }
        int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        data[size++] = (byte) ((0xFF80 >> following) | (c >> (6 * following)));
        while (following-- > 0) {
            data[size++] = (byte) (0x80 | ((c >> (6 * following)) & 0x3F));
        }
    }

    void truncate(int length) {
        size = length;
    }

    void replace(int from, int to, byte[] bytes) {
        int growth = bytes.length - (to - from);
        reserve(growth);
        System.arraycopy(data, to, data, to + growth, size - to);
        System.arraycopy(bytes, 0, data, from, bytes.length);
        size += growth;
    }

    /** The position just after the first occurrence, or -1. */
    int endOf(byte[] wanted) {
        for (int end = wanted.length; end <= size; end++) {
            if (Arrays.equals(data, end - wanted.length, end, wanted, 0, wanted.length)) {
                return end;
            }
        }
        return -1;
    }

    private void reserve(int more) {
        long needed = (long) size + more;
        if (needed <= data.length) {
            return;
        }
        if (needed > MAX_MB << 20) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED,
                    "one paragraph, cell or table grows past the limit of " + MAX_MB + " MB of XML");
        }
        data = Arrays.copyOf(data, (int) Math.min(MAX_MB << 20, Math.max(needed, 2L * data.length)));
    }
}
