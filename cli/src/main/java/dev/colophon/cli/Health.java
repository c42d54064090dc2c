package dev.colophon.cli;

import dev.colophon.delivery.DestinationStatus;
import dev.colophon.delivery.TrackerStatus;
import dev.colophon.internal.Values;
import java.util.LinkedHashMap;
import java.util.Map;

/** The answer of {@code GET /health}. */
final class Health {
  private Health() {}

  /**
   * A server whose destination is down still answers 200. It can store events, and a load balancer
   * that took it away would lose them.
   */
  static Reply of(TrackerStatus status) {
    Map<String, Object> destinations = new LinkedHashMap<>();
    for (DestinationStatus destination : status.destinations()) {
      destinations.put(
          destination.name(),
          Values.sparse()
              .put("state", destination.state())
              .put("problem", destination.problem())
              .put("waiting", destination.backlog().waiting())
              .put("parked", destination.backlog().parked())
              .map());
    }
    boolean canStore = status.outboxProblem() == null;
    return Reply.of(
        canStore ? 200 : 503,
        Values.sparse()
            .put("status", status.isHealthy() ? "up" : canStore ? "degraded" : "down")
            .put("problem", status.outboxProblem())
            .put("destinations", destinations)
            .map());
  }
}
