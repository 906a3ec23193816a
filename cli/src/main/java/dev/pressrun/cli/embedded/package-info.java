/** Real Kafka, S3 and PostgreSQL servers on loopback, with all their state in one folder. */
@NullMarked
package dev.pressrun.cli.embedded;

import org.jspecify.annotations.NullMarked;
