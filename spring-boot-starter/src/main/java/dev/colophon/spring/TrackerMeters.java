package dev.colophon.spring;

import dev.colophon.delivery.Count;
import dev.colophon.delivery.DestinationStatus;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.TrackerStatus;
import dev.colophon.page.Colophon;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The tracker's counts and backlog as meters. */
final class TrackerMeters implements MeterBinder {
  /** A status costs a query of the outbox, so all the meters of one scrape share it. */
  private static final Duration FRESH_FOR = Duration.ofSeconds(1);

  private final Tracker tracker;
  private final Colophon colophon;
  private @Nullable TrackerStatus status;
  private long readAt;

  TrackerMeters(Tracker tracker, Colophon colophon) {
    this.tracker = tracker;
    this.colophon = colophon;
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    FunctionCounter.builder("colophon.renders.failed", colophon, Colophon::failedRenders)
        .register(registry);
    for (Count.Kind kind : Count.Kind.values()) {
      FunctionCounter.builder("colophon.events", this, meters -> meters.status().count(kind))
          .tag("outcome", kind.toString())
          .register(registry);
    }
    Gauge.builder("colophon.outbox.up", () -> status().outboxProblem() == null ? 1 : 0)
        .register(registry);
    for (DestinationStatus destination : status().destinations()) {
      String name = destination.name();
      gauge("colophon.outbox.waiting", name, each -> each.backlog().waiting()).register(registry);
      gauge("colophon.outbox.parked", name, each -> each.backlog().parked()).register(registry);
      for (DestinationStatus.State state : DestinationStatus.State.values()) {
        gauge("colophon.destination.state", name, each -> each.state() == state ? 1 : 0)
            .tag("state", state.toString())
            .register(registry);
      }
    }
  }

  private Gauge.Builder<?> gauge(
      String meter, String destination, ToDoubleFunction<DestinationStatus> value) {
    return Gauge.builder(
            meter,
            () ->
                status().destinations().stream()
                    .filter(each -> each.name().equals(destination))
                    .mapToDouble(value)
                    .sum())
        .tag("destination", destination);
  }

  private synchronized TrackerStatus status() {
    if (status == null || System.nanoTime() - readAt > FRESH_FOR.toNanos()) {
      status = tracker.status();
      readAt = System.nanoTime();
    }
    return status;
  }
}
