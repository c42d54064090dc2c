package dev.colophon.page;

import dev.colophon.event.Event;
import dev.colophon.event.TrackingPlan;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Counts and logs the events of pages that break the tracking plan. They are pushed all the same.
 */
final class PlanWatch {
  private static final Logger LOG = LoggerFactory.getLogger(Colophon.class);

  private final TrackingPlan plan;
  private final AtomicLong count = new AtomicLong();

  PlanWatch(TrackingPlan plan) {
    this.plan = plan;
  }

  void check(Event event) {
    List<String> faults = plan.check(event);
    if (!faults.isEmpty()) {
      // The first and then ever fewer, so that a busy page cannot flood the log.
      long soFar = count.incrementAndGet();
      if (Long.bitCount(soFar) == 1) {
        LOG.warn(
            "An event breaks the tracking plan ({} so far): {}", soFar, String.join("; ", faults));
      }
    }
  }

  long count() {
    return count.get();
  }
}
