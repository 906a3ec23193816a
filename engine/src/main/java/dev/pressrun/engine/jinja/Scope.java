package dev.pressrun.engine.jinja;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a template can see at one point of one render. */
public interface Scope {

    /** The variable or field of that name, which may hold spaces; an {@link Undefined} where there is none. */
    @Nullable
    Object lookup(String name);

    /** The locale of this record. */
    Locale locale();

    Render render();
}
