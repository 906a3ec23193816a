/** Markdown and HTML, as templates and as values. A printed value is never parsed: it stays text. */
@NullMarked
package dev.pressrun.engine.prose;

import org.jspecify.annotations.NullMarked;
