/** Jobs: publishing them, hearing of them, and counting each exactly once. */
@NullMarked
package dev.pressrun.scheduler.jobs;

import org.jspecify.annotations.NullMarked;
