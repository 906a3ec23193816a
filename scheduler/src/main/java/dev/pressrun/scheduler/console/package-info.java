/** The web console: pages made on the server from the same services as the API's answers. */
@NullMarked
package dev.pressrun.scheduler.console;

import org.jspecify.annotations.NullMarked;
