package dev.colophon.cli;

import dev.colophon.delivery.TrackerStatus;

/** The answer of {@code GET /health}. */
final class Health {
  private Health() {}

  /**
   * A server whose destination is down still answers 200. It can store events, and a load balancer
   * that took it away would lose them.
   */
  static Reply of(TrackerStatus status) {
    return Reply.of(status.state() != TrackerStatus.State.DOWN ? 200 : 503, status.toMap());
  }
}
