/** What both services need to start. */
@NullMarked
package dev.pressrun.common.service;

import org.jspecify.annotations.NullMarked;
