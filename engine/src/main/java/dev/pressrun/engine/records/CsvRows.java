package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts separated text into rows. A CSV library stops at a stray quote, or reads all that follows as one cell; here that
 * row fails alone and reading resumes on the next line.
 */
final class CsvRows implements RawRow.Source {
    private final Lines lines;
    private final char separator;
    private final Problem undecodable;
    private final List<Lines.Line> continued = new ArrayList<>();
    private String text = "";
    private int position;
    private long rowChars;

    /** What may still be read twice after broken quotes. It keeps the time in proportion to the file. */
    private long allowance = 16L * Limits.ROW_CHARS;

    CsvRows(Lines lines, char separator, Problem undecodable) {
        this.lines = lines;
        this.separator = separator;
        this.undecodable = undecodable;
    }

    @Override
    public @Nullable RawRow next() throws IOException {
        Lines.Line first = lines.next();
        if (first == null) {
            return null;
        }
        List<Object> cells = new ArrayList<>();
        if (first.tooLong()) {
            return new RawRow(first.number(), cells, Limits.exceeded("the row", Limits.ROW_CHARS, "characters"));
        }
        continued.clear();
        text = first.text();
        rowChars = text.length();
        allowance += 8 * rowChars;
        boolean sound = true;
        for (position = 0; position <= text.length(); position++) {
            String cell = cell();
            if (cell == null) {
                return broken(first, cells);
            }
            if (cells.size() == Limits.COLUMNS) {
                return new RawRow(first.number(), List.of(), Limits.exceeded("the row", Limits.COLUMNS, "cells"));
            }
            sound &= cell.indexOf(TextFile.UNDECODABLE) < 0;
            cells.add(Texts.tidy(cell));
        }
        return new RawRow(first.number(), cells, sound ? null : undecodable);
    }

    private RawRow broken(Lines.Line first, List<Object> cells) {
        allowance -= rowChars;
        if (allowance < 0) {
            throw Loading.unusable("quotes are unbalanced on too many lines, up to line " + first.number());
        }
        lines.giveBack(continued);
        return new RawRow(
                first.number(),
                cells,
                Loading.unreadable("the quote that opens cell " + (cells.size() + 1)
                        + " is not closed where the cell ends; a quote inside quotes must be doubled"));
    }

    /** Leaves the position on the separator or at the end of the line. Null if quotes are broken. */
    private @Nullable String cell() throws IOException {
        int start = position;
        skipSpaces();
        if (text.startsWith("\"", position)) {
            return quoted(start);
        }
        String cell = plain(start);
        // The way to keep leading zeros in a file meant for Excel.
        boolean guarded = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
        return guarded ? cell.substring(2, cell.length() - 1) : cell;
    }

    private String plain(int start) {
        int end = text.indexOf(separator, start);
        position = end < 0 ? text.length() : end;
        return text.substring(start, position);
    }

    private @Nullable String quoted(int start) throws IOException {
        StringBuilder cell = new StringBuilder();
        int linesBefore = continued.size();
        position++;
        while (true) {
            int quote = text.indexOf('"', position);
            cell.append(text, position, quote < 0 ? text.length() : quote);
            position = quote + 1;
            if (quote < 0) {
                if (!continueOnNextLine()) {
                    return null;
                }
                cell.append('\n');
            } else if (text.startsWith("\"", position)) {
                cell.append('"');
                position++;
            } else {
                break;
            }
        }
        skipSpaces();
        if (position == text.length() || text.charAt(position) == separator) {
            return cell.toString();
        }
        if (continued.size() > linesBefore || cell.indexOf(String.valueOf(separator)) >= 0) {
            return null;
        }
        // Text that merely starts with a quoted word, as writers that never quote leave it.
        String typed = plain(start);
        return typed.endsWith("\"") || typed.chars().filter(c -> c == '"').count() % 2 != 0 ? null : typed;
    }

    private boolean continueOnNextLine() throws IOException {
        Lines.Line line = lines.next();
        if (line == null) {
            return false;
        }
        continued.add(line);
        text = line.text();
        position = 0;
        // A line is counted as more than its text, or millions of empty ones would be held.
        rowChars += text.length() + 32;
        return !line.tooLong() && rowChars <= Limits.ROW_CHARS;
    }

    private void skipSpaces() {
        while (separator != ' ' && position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
    }
}
