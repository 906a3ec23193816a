/** The commands that talk to a scheduler over HTTP. */
@NullMarked
package dev.pressrun.cli.client;

import org.jspecify.annotations.NullMarked;
