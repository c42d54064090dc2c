package dev.colophon.delivery;

import dev.colophon.delivery.DestinationStatus.State;
import dev.colophon.delivery.destination.Outcome;
import dev.colophon.delivery.outbox.Backlog;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Remembers how a destination has answered, and so how long to leave it alone. */
final class Breaker {
  private static final double JITTER = 0.25;
  private static final int PAUSE_IN_LONGEST_RETRIES = 10;

  private final String name;
  private final Tuning tuning;
  private final Ledger ledger;
  private int failures;
  private Outcome latest = Outcome.delivered();

  Breaker(String name, Tuning tuning, Ledger ledger) {
    this.name = name;
    this.tuning = tuning;
    this.ledger = ledger;
  }

  synchronized void succeeded() {
    if (failures > 0) {
      ledger.info(name + " is up again");
    }
    failures = 0;
  }

  synchronized void failed(Outcome outcome) {
    failures = Math.min(failures + 1, Integer.SIZE - 1);
    latest = outcome;
    ledger.warn(name + ": " + state(), name + " is " + state() + ": " + outcome.reason());
  }

  /** Returns how many attempts in a row have failed, up to 31. */
  synchronized int failures() {
    return failures;
  }

  synchronized State state() {
    if (failures == 0) {
      return State.UP;
    }
    return latest.kind() == Outcome.Kind.PAUSE ? State.PAUSED : State.RETRYING;
  }

  synchronized DestinationStatus status(Backlog backlog) {
    return new DestinationStatus(name, state(), failures == 0 ? null : latest.reason(), backlog);
  }

  /** Doubles with each failure. The jitter keeps many servers from coming back at one moment. */
  synchronized Duration delay() {
    Duration longest = tuning.longestRetry();
    if (state() == State.PAUSED) {
      return longest.multipliedBy(PAUSE_IN_LONGEST_RETRIES);
    }
    double doubled = tuning.firstRetry().toMillis() * Math.pow(2, Math.max(0, failures - 1));
    double middle = Math.min(doubled, longest.toMillis() / (1 + JITTER));
    Duration jittered =
        Duration.ofMillis(
            (long) (middle * ThreadLocalRandom.current().nextDouble(1 - JITTER, 1 + JITTER)));
    Duration asked = Collections.min(List.of(latest.retryAfter(), longest));
    return Collections.max(List.of(jittered, asked));
  }
}
