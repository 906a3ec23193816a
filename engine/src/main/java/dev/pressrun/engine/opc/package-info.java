/** The zip package of an Office document (ECMA-376 part 2): parts, relationships and content types. */
@NullMarked
package dev.pressrun.engine.opc;

import org.jspecify.annotations.NullMarked;
