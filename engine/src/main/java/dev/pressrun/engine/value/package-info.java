/** The values that records hold beyond those of JSON. */
@NullMarked
package dev.pressrun.engine.value;

import org.jspecify.annotations.NullMarked;
