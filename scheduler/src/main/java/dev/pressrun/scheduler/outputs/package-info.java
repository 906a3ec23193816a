/** The end of a run: its manifest, its announcement, its downloads and, in time, its deletion. */
@NullMarked
package dev.pressrun.scheduler.outputs;

import org.jspecify.annotations.NullMarked;
