package dev.colophon.delivery;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A moment to wait for, which no change of the system's clock moves. */
record Deadline(long nanoTime) {
  private static final Duration LONGEST = Duration.ofDays(36_500);

  static Deadline after(Duration time) {
    return new Deadline(
        System.nanoTime() + (time.compareTo(LONGEST) > 0 ? LONGEST : time).toNanos());
  }

  long nanosLeft() {
    return Math.max(0, nanoTime - System.nanoTime());
  }

  boolean hasPassed() {
    return nanosLeft() == 0;
  }

  /** Returns whether the thread has ended. */
  boolean join(Thread thread) throws InterruptedException {
    TimeUnit.NANOSECONDS.timedJoin(thread, nanosLeft());
    return !thread.isAlive();
  }
}
