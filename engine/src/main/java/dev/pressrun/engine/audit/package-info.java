/** Checks of a Word package: its soundness and its fonts. */
@NullMarked
package dev.pressrun.engine.audit;

import org.jspecify.annotations.NullMarked;
