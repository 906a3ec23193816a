/** What all commands share in speaking to a user: exit codes, refusals and progress. */
@NullMarked
package dev.pressrun.cli.console;

import org.jspecify.annotations.NullMarked;
