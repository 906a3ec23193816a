/** A template with the files that lie beside it. */
@NullMarked
package dev.pressrun.engine.bundle;

import org.jspecify.annotations.NullMarked;
