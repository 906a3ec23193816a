/** Numbers, money, dates and words as a locale writes them. ICU4J is loaded by the first value that needs it. */
@NullMarked
package dev.pressrun.engine.format;

import org.jspecify.annotations.NullMarked;
