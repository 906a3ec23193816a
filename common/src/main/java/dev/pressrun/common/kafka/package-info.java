/** Topics, and queues on them for brokers with and without share groups. */
@NullMarked
package dev.pressrun.common.kafka;

import org.jspecify.annotations.NullMarked;
