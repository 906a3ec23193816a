/** The addresses of links, as templates and records make them together. */
@NullMarked
package dev.pressrun.engine.address;

import org.jspecify.annotations.NullMarked;
