package dev.colophon.servlet;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a fault in tracking, or in a user's hook, from breaking the request. */
final class Faults {
  private static final Logger LOG = LoggerFactory.getLogger(ColophonFilter.class);
  private static final Map<String, AtomicLong> COUNTS = new ConcurrentHashMap<>();

  private Faults() {}

  /**
   * Logs the first fault of a kind and then ever fewer. Its message is left out, as it could quote
   * a cookie.
   */
  static void contain(String consequence, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException fault) {
      warn(
          consequence,
          fault.getClass().getName()
              + " at "
              + Arrays.stream(fault.getStackTrace()).limit(3).toList());
    }
  }

  static void warn(String consequence, String cause) {
    long count = COUNTS.computeIfAbsent(consequence, unused -> new AtomicLong()).incrementAndGet();
    if (Long.bitCount(count) == 1) {
      LOG.warn("{} ({} so far): {}", consequence, count, cause);
    }
  }
}
