/** Puts a record's documents together from a template of any kind, its components and its appendices. */
@NullMarked
package dev.pressrun.engine.compose;

import org.jspecify.annotations.NullMarked;
