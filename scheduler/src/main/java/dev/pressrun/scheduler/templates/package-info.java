/** Stored templates: versions named by their content, and names that point at them. */
@NullMarked
package dev.pressrun.scheduler.templates;

import org.jspecify.annotations.NullMarked;
