/** Storage that moves from the heap to a temporary file as it grows, so that memory does not depend on a run's size. */
@NullMarked
package dev.pressrun.engine.spill;

import org.jspecify.annotations.NullMarked;
