package dev.colophon.delivery;

import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.internal.Durations;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The thread that deletes old keys, and parked messages whose time is up. */
final class Pruner {
  private static final Duration INTERVAL = Duration.ofMinutes(1);

  private final Outbox outbox;
  private final Tuning tuning;
  private final Clock clock;
  private final Ledger ledger;
  private final CountDownLatch closed = new CountDownLatch(1);

  Pruner(Outbox outbox, Tuning tuning, Clock clock, Ledger ledger) {
    this.outbox = outbox;
    this.tuning = tuning;
    this.clock = clock;
    this.ledger = ledger;
  }

  void start() {
    Threads.daemon("pruner", this::run).start();
  }

  void close() {
    closed.countDown();
  }

  /** The interval goes by the tracker's clock, so that a test which sets it sees the effect. */
  private void run() {
    try {
      Instant pruned = Instant.EPOCH;
      while (!closed.await(1, TimeUnit.SECONDS)) {
        Instant now = clock.instant();
        if (Duration.between(pruned, now).abs().compareTo(INTERVAL) >= 0) {
          pruned = now;
          prune(now);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void prune(Instant now) {
    try {
      outbox
          .prune(now.minus(tuning.keepKeys()), now.minus(tuning.keepParked()))
          .forEach(
              (queue, count) -> {
                ledger.count(Count.Kind.EXPIRED, queue, null, count);
                ledger.warn(
                    queue + ": expired",
                    "Deleted "
                        + count
                        + " events for "
                        + queue
                        + " that were parked for "
                        + Durations.describe(tuning.keepParked()));
              });
    } catch (RuntimeException fault) {
      if (closed.getCount() > 0) {
        ledger.warn("prune", "Pruning failed: " + Ledger.describe(fault));
      }
    }
  }
}
