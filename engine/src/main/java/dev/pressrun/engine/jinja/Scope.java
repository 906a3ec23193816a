package dev.pressrun.engine.jinja;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a template can see at one point of one render. */
public interface Scope {

    /** The variable or field of that name, which may hold spaces; an {@link Undefined} where there is none. */
    @Nullable
    Object lookup(String name);

    /** As {@link #lookup}, but a field's name matches regardless of case, spaces and underscores, as in Word. */
    @Nullable
    Object field(String name);

    /** The locale of this record. */
    Locale locale();

    Render render();
}
