/** Background work. What is to be done stands in the database, so any scheduler can take it up after any crash. */
@NullMarked
package dev.pressrun.scheduler.duty;

import org.jspecify.annotations.NullMarked;
