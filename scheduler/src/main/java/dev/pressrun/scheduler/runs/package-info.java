/** Runs: how they are submitted, kept and steered. */
@NullMarked
package dev.pressrun.scheduler.runs;

import org.jspecify.annotations.NullMarked;
