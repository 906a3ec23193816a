/** What the scheduler tells the world: messages on topics, webhooks and dead letters, each at least once. */
@NullMarked
package dev.pressrun.scheduler.notices;

import org.jspecify.annotations.NullMarked;
