/** The commands that run the scheduler and workers: alone, or together with the embedded servers. */
@NullMarked
package dev.pressrun.cli.serve;

import org.jspecify.annotations.NullMarked;
