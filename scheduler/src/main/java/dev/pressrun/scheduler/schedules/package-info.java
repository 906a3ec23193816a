/** Runs that start by the clock. */
@NullMarked
package dev.pressrun.scheduler.schedules;

import org.jspecify.annotations.NullMarked;
