/** Makes the names of output files safe and unique. */
@NullMarked
package dev.pressrun.engine.names;

import org.jspecify.annotations.NullMarked;
