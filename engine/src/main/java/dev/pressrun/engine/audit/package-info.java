/** Checks of a Word package made with docx4j: its soundness and its fonts. */
@NullMarked
package dev.pressrun.engine.audit;

import org.jspecify.annotations.NullMarked;
