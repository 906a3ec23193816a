/** What is wrong with a user's template, data or options, and where. */
@NullMarked
package dev.pressrun.engine.problem;

import org.jspecify.annotations.NullMarked;
