/** Who may ask the scheduler for what: API keys, OIDC tokens, and the loopback-only default. */
@NullMarked
package dev.pressrun.scheduler.access;

import org.jspecify.annotations.NullMarked;
