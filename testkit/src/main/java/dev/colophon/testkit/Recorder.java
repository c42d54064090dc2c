package dev.colophon.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.delivery.Tracker;
import dev.colophon.event.Event;
import dev.colophon.event.TrackingPlan;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;

/**
 * Has a real {@link Tracker} that sends nothing and keeps what it is given. Register it with {@code
 * RegisterExtension}, and hand {@link #tracker} to the code under test. A test in which an event
 * breaks the tracking plan fails.
 */
public final class Recorder extends Lifecycle
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        AfterAllCallback,
        AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final List<Event> events = new CopyOnWriteArrayList<>();
  private final TrackingPlan plan;
  private final Tracker tracker;

  private Recorder(TrackingPlan plan) {
    this.plan = plan;
    tracker = Tracker.builder().interceptor(this::record).build();
  }

  /** Starts one that takes any event. */
  public static Recorder start() {
    return start(TrackingPlan.empty());
  }

  /** Starts one that holds events to a plan. */
  public static Recorder start(TrackingPlan plan) {
    return new Recorder(plan);
  }

  /**
   * Returns the tracker. It records before consent, routing and the check for duplicates; to test
   * those, use a {@link Collector}.
   */
  public Tracker tracker() {
    return tracker;
  }

  /** Returns this test's events in order, once the tracker has taken all that it was given. */
  public List<Event> events() {
    assertThat(tracker.flush(PATIENCE)).as("the tracker has taken its events").isTrue();
    return List.copyOf(events);
  }

  /** Asserts that exactly one event has this name, and returns it. */
  public Event only(String name) {
    List<Event> all = events();
    assertThat(all).extracting(Event::name).as("the tracked events").containsOnlyOnce(name);
    return all.stream().filter(event -> event.name().equals(name)).findFirst().orElseThrow();
  }

  @Override
  public void clear() {
    tracker.flush(PATIENCE);
    events.clear();
  }

  @Override
  public void close() {
    tracker.close();
  }

  @Override
  void verify() {
    tracker.flush(PATIENCE);
    assertThat(events.stream().flatMap(event -> plan.check(event).stream()))
        .as("breaches of the tracking plan")
        .isEmpty();
  }

  private @Nullable Event record(Event event) {
    events.add(event);
    return null;
  }
}
