/** Traces, and the timing of the stages that work passes through. */
@NullMarked
package dev.pressrun.common.telemetry;

import org.jspecify.annotations.NullMarked;
