package dev.colophon.delivery;

import dev.colophon.delivery.outbox.Message;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Tells one sender when to work: when a batch is full or old enough, or a rest is over. */
final class Pacer {
  // Another process may have stored an event, put a parked one back, or died.
  static final Duration LOOK_AGAIN = Duration.ofSeconds(1);

  private final int batchSize;
  private final long batchBytes;
  private final Duration batchDelay;
  private int count;
  private long bytes;
  private Deadline due = Deadline.after(Duration.ZERO);
  private int flushes;
  private boolean idle;
  private boolean closing;

  Pacer(int batchSize, long batchBytes, Duration batchDelay) {
    this.batchSize = batchSize;
    this.batchBytes = batchBytes;
    this.batchDelay = batchDelay;
  }

  synchronized void stored(Message message) {
    count++;
    bytes += message.payload().length();
    if (count == 1) {
      due = Deadline.after(batchDelay);
    }
    if (idle && (count == 1 || isUrgent())) {
      notifyAll();
    }
  }

  /** From now until {@link #endFlush}, nothing waits for its batch to fill. */
  synchronized void beginFlush() {
    flushes++;
    due = Deadline.after(Duration.ZERO);
    notifyAll();
  }

  synchronized void endFlush() {
    flushes--;
  }

  synchronized void close() {
    closing = true;
    notifyAll();
  }

  synchronized boolean isClosing() {
    return closing;
  }

  /** Tells whether the sender waits, and knows of nothing to send. */
  synchronized boolean isIdle() {
    return idle && count == 0 && !due.hasPassed();
  }

  synchronized void awaitWork() throws InterruptedException {
    idle = true;
    while (!closing && !isUrgent() && !due.hasPassed()) {
      TimeUnit.NANOSECONDS.timedWait(this, due.nanosLeft());
    }
    idle = false;
    count = 0;
    bytes = 0;
    due = Deadline.after(LOOK_AGAIN);
  }

  /** Waits after a failure. New events do not cut that short; the start of closing does. */
  synchronized void rest(Duration time) throws InterruptedException {
    Deadline end = Deadline.after(time);
    boolean wasClosing = closing;
    while (closing == wasClosing && !end.hasPassed()) {
      TimeUnit.NANOSECONDS.timedWait(this, end.nanosLeft());
    }
  }

  private boolean isUrgent() {
    return count >= batchSize || bytes >= batchBytes || (count > 0 && flushes > 0);
  }
}
