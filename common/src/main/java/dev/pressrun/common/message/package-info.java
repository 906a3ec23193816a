/** The JSON that services exchange through Kafka and the bucket. Each shape has a schema in {@code docs/schemas}. */
@NullMarked
package dev.pressrun.common.message;

import org.jspecify.annotations.NullMarked;
