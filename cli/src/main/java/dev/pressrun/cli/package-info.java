/** The root of the {@code pressrun} command. */
@NullMarked
package dev.pressrun.cli;

import org.jspecify.annotations.NullMarked;
