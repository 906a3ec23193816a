/** Pictures for documents: read from users' files, or drawn as bar codes. */
@NullMarked
package dev.pressrun.engine.picture;

import org.jspecify.annotations.NullMarked;
