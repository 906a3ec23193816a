/** A small mutable XML tree that keeps whatever markup it is given. */
@NullMarked
package dev.pressrun.engine.xml;

import org.jspecify.annotations.NullMarked;
