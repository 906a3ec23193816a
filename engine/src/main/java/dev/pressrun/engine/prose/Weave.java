package dev.pressrun.engine.prose;

import dev.pressrun.engine.jinja.Fragment;
import dev.pressrun.engine.jinja.Mark;
import dev.pressrun.engine.jinja.Output;
import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.rich.Rich;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The text of a template after its tags have run, with a token in the place of each value. */
final class Weave implements Output {
    /** Noncharacters, which no real text holds. */
    static final char TOKEN_START = '\ufdd0';

    static final char TOKEN_END = '\ufdd1';
    private static final int MAX_CHARACTERS = 16 << 20;

    enum Sign implements Slot, Mark {
        /** As a slot, the template's own text; as a mark, a reminder that a macro's output is more than a value. */
        TEXT,
        /** As a slot, a value; as a mark, the start of one, which may turn out to be null. */
        VALUE
    }

    private final StringBuilder source = new StringBuilder();
    private final List<List<Object>> values = new ArrayList<>();
    private int lastToken = -1;

    static Weave ofSource(String source) {
        Weave weave = new Weave();
        weave.text(source, Sign.TEXT);
        return weave;
    }

    String source() {
        return source.toString();
    }

    /** A text of the parsed source as a list of strings, and of lists that hold what a token stands for. */
    List<Object> split(String text) {
        List<Object> parts = new ArrayList<>();
        int at = 0;
        for (int start = text.indexOf(TOKEN_START); start >= 0; start = text.indexOf(TOKEN_START, at)) {
            int end = text.indexOf(TOKEN_END, start);
            String index = text.substring(start + 1, Math.max(start + 1, end));
            parts.add(text.substring(at, start));
            // A character reference can spell a token that was never made.
            boolean made = index.matches("\\d{1,9}") && Integer.parseInt(index) < values.size();
            parts.add(made ? values.get(Integer.parseInt(index)) : "");
            at = made ? end + 1 : start + 1;
        }
        parts.add(text.substring(at));
        parts.removeIf(""::equals);
        return parts;
    }

    /** A text with its values added in by a rule that sees what came before. */
    String fill(String text, BiConsumer<StringBuilder, String> rule) {
        StringBuilder filled = new StringBuilder();
        for (Object part : split(text)) {
            if (part instanceof List<?> printed) {
                rule.accept(filled, printed.stream().map(Rich::text).collect(Collectors.joining()));
            } else {
                filled.append(part);
            }
        }
        return filled.toString();
    }

    @Override
    public void text(String text, Slot slot) {
        if (slot != Sign.TEXT) {
            value(text, slot);
            return;
        }
        source.append(text.replace(TOKEN_START, '\ufffd'));
        lastToken = -1;
        requireWithinLimit();
    }

    @Override
    public void value(Object value, Slot slot) {
        if (value instanceof Fragment fragment && isOurs(fragment)) {
            dropUnusedToken();
            fragment.replay(this);
            return;
        }
        if (lastToken < 0) {
            mark(Sign.VALUE);
        }
        values.get(values.size() - 1).add(value);
    }

    @Override
    public void missing(String path, Slot slot) {
        value(Rich.missing(path), slot);
    }

    @Override
    public void mark(Mark mark) {
        if (mark == Sign.VALUE) {
            lastToken = source.length();
            source.append(TOKEN_START).append(values.size()).append(TOKEN_END);
            values.add(new ArrayList<>(1));
            requireWithinLimit();
        }
    }

    private void dropUnusedToken() {
        if (lastToken >= 0 && values.get(values.size() - 1).isEmpty()) {
            source.setLength(lastToken);
            lastToken = -1;
        }
    }

    private void requireWithinLimit() {
        if (source.length() > MAX_CHARACTERS) {
            throw new ProblemException(Code.LIMIT_EXCEEDED, "the text grows past the limit of 16 million characters");
        }
    }

    /** Output that a Word component made is one opaque value here. */
    private static boolean isOurs(Fragment fragment) {
        List<Object> signs = new ArrayList<>();
        fragment.replay(new Output() {
            @Override
            public void text(String text, Slot slot) {
                signs.add(slot);
            }

            @Override
            public void value(Object value, Slot slot) {
                signs.add(slot);
            }

            @Override
            public void missing(String path, Slot slot) {
                signs.add(slot);
            }

            @Override
            public void mark(Mark mark) {
                signs.add(mark);
            }
        });
        return signs.stream().allMatch(sign -> sign instanceof Sign || sign == Slot.PLAIN);
    }
}
