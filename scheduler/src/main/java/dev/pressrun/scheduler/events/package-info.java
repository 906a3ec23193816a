/** Single documents on request, by Kafka or HTTP. Each is a run of one record in the event lane. */
@NullMarked
package dev.pressrun.scheduler.events;

import org.jspecify.annotations.NullMarked;
