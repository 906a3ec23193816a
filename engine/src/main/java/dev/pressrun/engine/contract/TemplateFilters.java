package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.TemplateFunction;
import java.util.Map;

/**
 * Filters that an operator installs for all templates: put a jar on the class path that names an implementation in
 * {@code META-INF/services/dev.pressrun.engine.contract.TemplateFilters}. A filter must be safe for many threads, and
 * give the same result every time, because a job may be done twice.
 */
public interface TemplateFilters {

    /** The filters by the names that templates use. A name that is taken is refused. */
    Map<String, TemplateFunction> filters();
}
