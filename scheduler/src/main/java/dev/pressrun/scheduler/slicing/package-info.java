/** Streams a run's records into slices in the bucket, one a job, as a restartable Spring Batch job. */
@NullMarked
package dev.pressrun.scheduler.slicing;

import org.jspecify.annotations.NullMarked;
