/** What a template's config demands of each record, and the functions that go with it. */
@NullMarked
package dev.pressrun.engine.contract;

import org.jspecify.annotations.NullMarked;
