/** The entry point: {@link dev.pressrun.engine.Engine} compiles a template, which takes in records and renders them. */
@NullMarked
package dev.pressrun.engine;

import org.jspecify.annotations.NullMarked;
