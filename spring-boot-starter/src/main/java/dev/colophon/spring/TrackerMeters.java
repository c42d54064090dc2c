package dev.colophon.spring;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.delivery.Count;
import dev.colophon.delivery.DestinationStatus;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.TrackerStatus;
import dev.colophon.page.Colophon;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The tracker's counts and backlog as meters. */
final class TrackerMeters implements MeterBinder {
  /** A status costs a query of the outbox, so all the meters of one scrape share it. */
  private static final Duration FRESH_FOR = Duration.ofSeconds(1);

  private final Tracker tracker;
  private final Colophon colophon;
  private final List<MeterRegistry> registries = new CopyOnWriteArrayList<>();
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
    registries.add(registry);
    for (Count.Kind kind : Count.Kind.values()) {
      count(eventTags(kind, null, null), registry);
    }
    Gauge.builder("colophon.outbox.up", () -> status().state() != TrackerStatus.State.DOWN ? 1 : 0)
        .register(registry);
    for (DestinationStatus destination : status().destinations()) {
      count(eventTags(Count.Kind.DELIVERED, destination.name(), null), registry);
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

  private void count(Tags tags, MeterRegistry registry) {
    FunctionCounter.builder(
            "colophon.events",
            this,
            meters ->
                meters.status().counts().stream()
                    .filter(count -> eventTags(count).equals(tags))
                    .mapToLong(Count::value)
                    .sum())
        .tags(tags)
        .register(registry);
  }

  private static Tags eventTags(Count count) {
    return eventTags(count.kind(), count.destination(), count.reason());
  }

  private static Tags eventTags(
      Count.Kind kind, @Nullable String destination, @Nullable String reason) {
    return Tags.of("outcome", kind.toString())
        .and("destination", requireNonNullElse(destination, ""))
        .and("reason", requireNonNullElse(reason, ""));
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
      // A reason is known only once it occurs. Registering a meter again does nothing.
      for (Count count : status.counts()) {
        registries.forEach(registry -> count(eventTags(count), registry));
      }
    }
    return status;
  }
}
