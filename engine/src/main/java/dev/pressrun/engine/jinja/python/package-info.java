/** What Python and Jinja do to plain text and numbers. Internal to the template language. */
@NullMarked
package dev.pressrun.engine.jinja.python;

import org.jspecify.annotations.NullMarked;
