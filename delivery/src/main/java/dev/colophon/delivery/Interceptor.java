package dev.colophon.delivery;

import dev.colophon.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * Sees each event before any destination does. It runs on the tracker's thread, so it must be
 * quick, and must not count on the caller's thread-locals.
 */
@FunctionalInterface
public interface Interceptor {
  /** Returns the event, a changed copy, or null to leave it out. If this throws, it is refused. */
  @Nullable Event intercept(Event event);
}
