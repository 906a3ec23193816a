/** Tells an outage, which is waited out, from a fault, which uses up an attempt. */
@NullMarked
package dev.pressrun.common.fault;

import org.jspecify.annotations.NullMarked;
