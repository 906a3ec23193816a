/** Compiles a Word file once, and fills it for any number of records. */
@NullMarked
package dev.pressrun.engine.docx;

import org.jspecify.annotations.NullMarked;
