package dev.pressrun.engine.jinja;

import java.time.ZonedDateTime;
import java.util.Locale;

/**
 * All that a render depends on beside its template and its record.
 *
 * @param now the run's pinned clock
 */
public record Environment(Missing missing, Locale locale, ZonedDateTime now) {}
