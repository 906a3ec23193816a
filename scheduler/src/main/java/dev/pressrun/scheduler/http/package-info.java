/** What all routes share: strict JSON, RFC 9457 errors and the OpenAPI document. */
@NullMarked
package dev.pressrun.scheduler.http;

import org.jspecify.annotations.NullMarked;
