/** A run's account of every record. */
@NullMarked
package dev.pressrun.engine.manifest;

import org.jspecify.annotations.NullMarked;
