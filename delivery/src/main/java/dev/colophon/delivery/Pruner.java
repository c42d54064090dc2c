package dev.colophon.delivery;

import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.internal.Durations;
import dev.colophon.internal.Threads;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The thread that deletes old keys, and parked messages whose time is up. */
final class Pruner {
  private static final Duration INTERVAL = Duration.ofMinutes(1);

  // A clock that is set wrong would make every parked event look old. This gives time to mend it.
  private static final Duration JUMP = Duration.ofDays(1);
  private static final Duration WAIT_AFTER_A_JUMP = Duration.ofHours(6);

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
    Instant now = clock.instant();
    Threads.daemon("pruner", () -> run(now)).start();
  }

  void close() {
    closed.countDown();
  }

  /** The interval goes by the tracker's clock, so that a test which sets it sees the effect. */
  private void run(Instant start) {
    try {
      Instant seen = start;
      Instant due = start;
      while (!closed.await(1, TimeUnit.SECONDS)) {
        Instant now = clock.instant();
        if (now.isAfter(seen.plus(JUMP))) {
          ledger.warn(
              "clock",
              "The clock has jumped ahead by over a day, so pruning waits for "
                  + Durations.describe(WAIT_AFTER_A_JUMP));
          due = now.plus(WAIT_AFTER_A_JUMP);
        } else if (!now.isBefore(due) || due.isAfter(now.plus(JUMP))) {
          due = now.plus(INTERVAL);
          prune(now);
        }
        seen = now;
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
