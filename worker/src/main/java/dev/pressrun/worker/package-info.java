/** The worker service: a job in, documents out. It knows Kafka and the bucket, and nothing else. */
@NullMarked
package dev.pressrun.worker;

import org.jspecify.annotations.NullMarked;
