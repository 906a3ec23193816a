package dev.pressrun.engine.records;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the lines of a text, whichever line ends it has, and keeps no more of one than a limit. */
final class Lines {
    private final Reader reader;
    private final int limit;
    private final char[] buffer = new char[1 << 14];
    private final Deque<Line> returned = new ArrayDeque<>();
    private int position;
    private int end;
    private long number;
    private boolean afterReturn;

    /** A line that is too long holds only its start. */
    record Line(long number, String text, boolean tooLong) {}

    Lines(Reader reader, int limit) {
        this.reader = reader;
        this.limit = limit;
    }

    @Nullable
    Line next() throws IOException {
        if (!returned.isEmpty()) {
            return returned.pop();
        }
        if (afterReturn && fill() && buffer[position] == '\n') {
            position++;
        }
        afterReturn = false;
        if (!fill()) {
            return null;
        }
        StringBuilder text = new StringBuilder(0);
        boolean tooLong = false;
        boolean ended = false;
        while (!ended && fill()) {
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            tooLong |= text.length() + position - start > limit;
            if (!tooLong) {
                text.append(buffer, start, position - start);
            }
            if (position < end) {
                ended = true;
                afterReturn = buffer[position++] == '\r';
            }
        }
        return new Line(
                ++number,
                tooLong ? text.substring(0, Math.min(text.length(), buffer.length)) : text.toString(),
                tooLong);
    }

    /** Makes these the next lines again. */
    void giveBack(List<Line> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            returned.push(lines.get(i));
        }
    }

    private boolean fill() throws IOException {
        if (position >= end) {
            end = reader.read(buffer);
            position = 0;
        }
        return end > 0;
    }
}
