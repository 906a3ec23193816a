/** The commands that need no server, and the options of a run. */
@NullMarked
package dev.pressrun.cli.render;

import org.jspecify.annotations.NullMarked;
