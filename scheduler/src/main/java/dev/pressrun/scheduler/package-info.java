/** The scheduler service: the HTTP API, runs, schedules and events. Any number may share one database. */
@NullMarked
package dev.pressrun.scheduler;

import org.jspecify.annotations.NullMarked;
