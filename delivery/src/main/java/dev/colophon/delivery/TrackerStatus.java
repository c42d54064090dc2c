package dev.colophon.delivery;

import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.internal.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tracker's health and counts at one moment. Immutable. */
public final class TrackerStatus {
  /** How well a tracker works. More may be added. */
  public enum State {
    /** Events are stored, and every destination takes them. */
    UP,
    /** Events are stored, and wait for a destination. */
    DEGRADED,
    /** Events cannot be stored or sent; {@link TrackerStatus#problem} says why. */
    DOWN;

    /** Returns the name in lower case, as reports show it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final @Nullable String problem;
  private final List<DestinationStatus> destinations;
  private final Map<String, Backlog> completing;
  private final List<Count> counts;

  TrackerStatus(
      @Nullable String problem,
      List<DestinationStatus> destinations,
      Map<String, Backlog> completing,
      List<Count> counts) {
    this.completing = completing;
    this.problem = problem;
    this.destinations = List.copyOf(destinations);
    this.counts = List.copyOf(counts);
  }

  /** Returns how well the tracker works. Only {@link State#DOWN} should fail a health check. */
  public State state() {
    if (problem != null) {
      return State.DOWN;
    }
    return destinations.stream().allMatch(each -> each.state() == DestinationStatus.State.UP)
        ? State.UP
        : State.DEGRADED;
  }

  /**
   * Returns why events cannot be stored or sent: the outbox fails, a thread has died, or the
   * tracker is closed.
   */
  public @Nullable String problem() {
    return problem;
  }

  /** Returns the destinations, in the order in which they were added. */
  public List<DestinationStatus> destinations() {
    return destinations;
  }

  /** Returns every count that is above zero. */
  public List<Count> counts() {
    return counts;
  }

  /** Returns the sum of the counts of one kind. */
  public long count(Count.Kind kind) {
    return counts.stream().filter(count -> count.kind() == kind).mapToLong(Count::value).sum();
  }

  /** Returns the sum of the counts of one kind that have this reason. */
  public long count(Count.Kind kind, String reason) {
    return counts.stream()
        .filter(count -> count.kind() == kind && reason.equals(count.reason()))
        .mapToLong(Count::value)
        .sum();
  }

  /**
   * Returns the health as a report shows it: {@code status} (up, degraded or down), {@code
   * problem}, {@code destinations}, and under {@code completing} how many of each source's changes
   * wait for its CMS.
   */
  public Map<String, Object> toMap() {
    Map<String, Object> byName = new LinkedHashMap<>();
    for (DestinationStatus destination : destinations()) {
      byName.put(
          destination.name(),
          Values.sparse()
              .put("state", destination.state().toString())
              .put("problem", destination.problem())
              .put("waiting", destination.backlog().waiting())
              .put("parked", destination.backlog().parked())
              .map());
    }
    Map<String, Object> bySource = new LinkedHashMap<>();
    completing.forEach(
        (source, backlog) ->
            bySource.put(
                source,
                Values.sparse()
                    .put("waiting", backlog.waiting())
                    .put("parked", backlog.parked())
                    .map()));
    return Values.sparse()
        .put("status", state().toString())
        .put("problem", problem())
        .put("destinations", byName)
        .put("completing", bySource)
        .map();
  }

  @Override
  public String toString() {
    return (problem == null ? "" : problem + "; ") + destinations + "; " + counts;
  }
}
