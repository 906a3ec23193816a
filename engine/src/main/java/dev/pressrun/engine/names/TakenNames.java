package dev.pressrun.engine.names;

import dev.pressrun.engine.spill.TextIndex;
import java.io.Closeable;
import java.io.IOException;
import java.util.Locale;

/** The names that a run has given out, compared as Windows and macOS compare them. */
public final class TakenNames implements Closeable {
    private final TextIndex taken = new TextIndex();

    /** The name itself for the first record that asks, and the name with the record's number for a later one. */
    public String claim(String name, long number) throws IOException {
        String candidate = name;
        for (int attempt = 1;
                taken.put(candidate.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), 1) != 0;
                attempt++) {
            candidate = name + "-" + NameTemplate.numbered(number) + (attempt == 1 ? "" : "-" + attempt);
        }
        return candidate;
    }

    @Override
    public void close() throws IOException {
        taken.close();
    }
}
