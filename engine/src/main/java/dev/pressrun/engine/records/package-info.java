/** Streams records from files and queries. */
@NullMarked
package dev.pressrun.engine.records;

import org.jspecify.annotations.NullMarked;
