/** What Word's mail-merge fields mean (ECMA-376 part 1, 17.16). Where they stand in a document is the host's concern. */
@NullMarked
package dev.pressrun.engine.fields;

import org.jspecify.annotations.NullMarked;
