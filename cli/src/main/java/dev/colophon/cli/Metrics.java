package dev.colophon.cli;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.delivery.Count;
import dev.colophon.delivery.DestinationStatus;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.TrackerStatus;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** The answer of {@code GET /metrics}. The tracker is asked once for each scrape. */
final class Metrics {
  static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<List<Object>, AtomicLong> gauges = new HashMap<>();
  private final Tracker tracker;

  Metrics(Tracker tracker) {
    this.tracker = tracker;
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
  }

  void countRequest(String route, int status) {
    registry
        .counter("colophon.requests", "route", route, "status", Integer.toString(status))
        .increment();
  }

  synchronized String scrape() {
    TrackerStatus status = tracker.status();
    for (Count count : status.counts()) {
      Counter counter =
          registry.counter(
              "colophon.events",
              "outcome",
              count.kind().toString(),
              "destination",
              requireNonNullElse(count.destination(), ""),
              "reason",
              requireNonNullElse(count.reason(), ""));
      counter.increment((double) count.value() - counter.count());
    }
    set("colophon.outbox.up", Tags.empty(), status.state() != TrackerStatus.State.DOWN ? 1 : 0);
    for (DestinationStatus destination : status.destinations()) {
      Tags tags = Tags.of("destination", destination.name());
      set("colophon.outbox.waiting", tags, destination.backlog().waiting());
      set("colophon.outbox.parked", tags, destination.backlog().parked());
      for (DestinationStatus.State state : DestinationStatus.State.values()) {
        set(
            "colophon.destination.state",
            tags.and("state", state.toString()),
            state == destination.state() ? 1 : 0);
      }
    }
    return registry.scrape();
  }

  private void set(String name, Tags tags, long value) {
    gauges.computeIfAbsent(List.of(name, tags), unused -> register(name, tags)).set(value);
  }

  private AtomicLong register(String name, Tags tags) {
    AtomicLong value = new AtomicLong();
    Gauge.builder(name, value::get).tags(tags).register(registry);
    return value;
  }
}
