/** What a file is, told from its content and never from its name. */
@NullMarked
package dev.pressrun.engine.signature;

import org.jspecify.annotations.NullMarked;
