package dev.pressrun.engine.fields;

import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.Undefined;
import dev.pressrun.engine.records.SourceRecord;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The record at which the rendering of one document stands. As a map it shows that record's fields, so tags follow NEXT
 * as merge fields do. A record is asked for only when something reads it, so a NEXT at the very end loses none.
 */
public final class Cursor extends AbstractMap<String, Object> {
    /** Remembers the place, before content that the file holds twice. */
    public static final Expression REMEMBER = step(cursor -> cursor.remembered.push(cursor.place));

    /** Goes back to the remembered place, for the second copy. */
    public static final Expression RETURN =
            step(cursor -> cursor.place = cursor.remembered.isEmpty() ? cursor.place : cursor.remembered.pop());

    /** Goes back to the first record, which is the one that headers and footers show. */
    public static final Expression REWIND = step(cursor -> cursor.place = 0);

    private final IntFunction<@Nullable SourceRecord> records;
    private final boolean chosenLocale;
    private final BitSet shown = new BitSet();
    private final Deque<Integer> remembered = new ArrayDeque<>(0);
    private final Map<String, @Nullable Object> variables = new HashMap<>();
    private int place;
    private boolean testing;

    /** Ends a rendering whose current record is to be left out. */
    public static final class Skip extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Skip() {
            super(null, null, false, false);
        }
    }

    /**
     * @param records gives the record for each place from 0, and null past the last
     * @param chosenLocale whether the user named the locale, which then wins over a field's own language
     */
    public Cursor(IntFunction<@Nullable SourceRecord> records, boolean chosenLocale) {
        this.records = records;
        this.chosenLocale = chosenLocale;
    }

    /** Makes this the cursor of that rendering. */
    public void attachTo(Render render) {
        render.attachment(Cursor.class, () -> this);
    }

    static Cursor of(Scope scope) {
        return scope.render()
                .attachment(
                        Cursor.class,
                        () -> new Cursor(
                                place -> place == 0 ? new SourceRecord(1, 1, Map.of(), List.of()) : null, false));
    }

    public int place() {
        return place;
    }

    /** Whether anything but the conditions of NEXTIF and SKIPIF has read the record at that place. */
    public boolean hasShown(int at) {
        return shown.get(at);
    }

    boolean hasChosenLocale() {
        return chosenLocale;
    }

    boolean isPastEnd() {
        return records.apply(place) == null;
    }

    @Nullable
    Long number() {
        SourceRecord record = current();
        return record == null ? null : record.number();
    }

    void nextIf(BooleanSupplier condition) {
        if (!isPastEnd() && test(condition)) {
            place++;
        }
    }

    void skipIf(BooleanSupplier condition) {
        if (!isPastEnd() && test(condition)) {
            throw new Skip();
        }
    }

    @Nullable
    Object variable(String name) {
        return variables.get(name);
    }

    void set(String name, @Nullable Object value) {
        variables.put(name, value);
    }

    /** Past the last record, the fields that the first one has are there but print nothing. */
    @Override
    public @Nullable Object get(Object key) {
        if (!containsKey(key)) {
            return null;
        }
        SourceRecord record = current();
        return record != null ? record.fields().get(key) : Undefined.optional(key.toString());
    }

    @Override
    public boolean containsKey(Object key) {
        return shape().containsKey(key);
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return shape().entrySet();
    }

    private Map<String, Object> shape() {
        SourceRecord record = records.apply(place);
        return Objects.requireNonNull(record != null ? record : records.apply(0))
                .fields();
    }

    private @Nullable SourceRecord current() {
        if (!testing) {
            shown.set(place);
        }
        return records.apply(place);
    }

    private boolean test(BooleanSupplier condition) {
        testing = true;
        try {
            return condition.getAsBoolean();
        } finally {
            testing = false;
        }
    }

    private static Expression step(Consumer<Cursor> action) {
        return scope -> {
            action.accept(of(scope));
            return null;
        };
    }
}
