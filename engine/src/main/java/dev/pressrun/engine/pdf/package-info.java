/** PDF from rendered documents: in batches where that cannot be told from the result, and as print files. */
@NullMarked
package dev.pressrun.engine.pdf;

import org.jspecify.annotations.NullMarked;
