/** Reads the values that are more than text: objects with a {@code $type}. */
@NullMarked
package dev.pressrun.engine.rich;

import org.jspecify.annotations.NullMarked;
