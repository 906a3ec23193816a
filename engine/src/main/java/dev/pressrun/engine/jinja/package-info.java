/** The template language, evaluated on plain data and independent of any kind of document. */
@NullMarked
package dev.pressrun.engine.jinja;

import org.jspecify.annotations.NullMarked;
