package dev.colophon.delivery;

import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.DestinationStatus.State;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.Settlement;
import dev.colophon.internal.Threads;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The thread that empties one destination's queue. Each has its own, so each fails alone. */
final class Sender {
  private static final int LEAST_CLAIM = 1000;
  private static final long CLAIM_BYTES = 4L << 20;

  private final String name;
  private final Outbox outbox;
  private final Tuning tuning;
  private final Clock clock;
  private final Ledger ledger;
  private final int claimSize;
  private final Pacer pacer;
  private final Breaker breaker;
  private final Courier courier;
  private final Thread thread;
  private volatile @Nullable Deadline lastCall;

  Sender(Destination destination, Outbox outbox, Tuning tuning, Clock clock, Ledger ledger) {
    name = destination.name();
    this.outbox = outbox;
    this.tuning = tuning;
    this.clock = clock;
    this.ledger = ledger;
    claimSize = Math.max(LEAST_CLAIM, destination.maxBatchSize());
    pacer = new Pacer(destination.maxBatchSize(), destination.maxBatchBytes(), tuning.batchDelay());
    breaker = new Breaker(name, tuning, ledger);
    courier = new Courier(destination, breaker, tuning.concurrency());
    thread = Threads.daemon("sender-" + name, this::run);
  }

  void start() {
    thread.start();
  }

  boolean isAlive() {
    return thread.isAlive();
  }

  Pacer pacer() {
    return pacer;
  }

  DestinationStatus status(Map<String, Backlog> backlog) {
    return breaker.status(backlog.getOrDefault(name, Backlog.of(0, 0)));
  }

  /** Sends what is left, and starts no request after {@code lastCall}. */
  void beginClosing(Deadline lastCall) {
    this.lastCall = lastCall;
    pacer.close();
  }

  void awaitEnd(Deadline deadline) throws InterruptedException {
    deadline.join(thread);
  }

  void abort() {
    lastCall = Deadline.after(Duration.ZERO);
    thread.interrupt();
  }

  private void run() {
    try {
      boolean lastRound = false;
      while (!lastRound) {
        pacer.awaitWork();
        lastRound = pacer.isClosing();
        drain();
      }
    } catch (InterruptedException aborted) {
      Thread.currentThread().interrupt();
    } finally {
      courier.close();
    }
  }

  /** Returns when less than a full claim was left, or when closing makes it give up. */
  private void drain() throws InterruptedException {
    while (mayGoOn() && !givesUp()) {
      List<Message> claimed = persistently(() -> outbox.claim(name, claimSize, CLAIM_BYTES));
      if (!courier.deliver(claimed, clock.instant(), this::maySend, this::record)) {
        if (!givesUp()) {
          pacer.rest(untilLastCallAtMost(breaker.delay()));
        }
      } else if (claimed.size() < claimSize
          && claimed.stream().mapToLong(each -> each.payload().length()).sum() < CLAIM_BYTES) {
        return;
      }
    }
  }

  private boolean maySend(Message message) {
    return mayGoOn() && outbox.holds(message);
  }

  private boolean mayGoOn() {
    Deadline end = lastCall;
    return end == null || !end.hasPassed();
  }

  /** Closing waits for a destination that is down only if its events would be lost otherwise. */
  private boolean givesUp() {
    State state = breaker.state();
    return lastCall != null
        && (state == State.PAUSED || (state == State.RETRYING && outbox.isDurable()));
  }

  private Duration untilLastCallAtMost(Duration delay) {
    Deadline end = lastCall;
    return end == null ? delay : Duration.ofNanos(Math.min(delay.toNanos(), end.nanosLeft()));
  }

  private void record(List<Settlement> settlements) throws InterruptedException {
    if (settlements.isEmpty()) {
      return;
    }
    persistently(
        () -> {
          outbox.settle(settlements, clock.instant());
          return settlements;
        });
    settlements.forEach(this::count);
  }

  private void count(Settlement settlement) {
    switch (settlement.kind()) {
      case RELEASED -> {}
      case DELIVERED -> ledger.count(Kind.DELIVERED, name, null, 1);
      case FAILED -> ledger.count(Kind.RETRIED, name, null, 1);
      case PARKED -> {
        ledger.count(Kind.PARKED, name, settlement.reason(), 1);
        ledger.warn(
            name + ": " + settlement.reason(),
            "Parked "
                + settlement.message()
                + " as "
                + settlement.reason()
                + ": "
                + settlement.detail());
      }
    }
  }

  /** Waits for an outbox that fails. To give up would send again what has been delivered. */
  private <T> T persistently(Supplier<T> work) throws InterruptedException {
    while (true) {
      try {
        return work.get();
      } catch (RuntimeException fault) {
        if (!mayGoOn()) {
          throw new InterruptedException();
        }
        ledger.warn("outbox", "Sending to " + name + " waits: " + Ledger.describe(fault));
        pacer.rest(untilLastCallAtMost(tuning.firstRetry()));
      }
    }
  }
}
