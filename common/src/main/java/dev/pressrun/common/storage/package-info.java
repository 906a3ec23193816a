/** The bucket: its protocol, its key layout and the commit of a job. */
@NullMarked
package dev.pressrun.common.storage;

import org.jspecify.annotations.NullMarked;
