/** The grammar of expressions. Internal to the template language. */
@NullMarked
package dev.pressrun.engine.jinja.syntax;

import org.jspecify.annotations.NullMarked;
