/** What a scheduler tells a monitoring system: the state of the database as gauges, and a span for each request. */
@NullMarked
package dev.pressrun.scheduler.monitoring;

import org.jspecify.annotations.NullMarked;
