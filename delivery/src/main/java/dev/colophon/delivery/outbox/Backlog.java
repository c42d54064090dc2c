package dev.colophon.delivery.outbox;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How many messages a queue holds. Immutable. */
public final class Backlog {
  private final long waiting;
  private final long parked;

  private Backlog(long waiting, long parked) {
    this.waiting = waiting;
    this.parked = parked;
  }

  /** Returns a backlog. */
  public static Backlog of(long waiting, long parked) {
    return new Backlog(waiting, parked);
  }

  /** Returns how many are still to be delivered, those in flight included. */
  public long waiting() {
    return waiting;
  }

  /** Returns how many are parked. */
  public long parked() {
    return parked;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Backlog that && waiting == that.waiting && parked == that.parked;
  }

  @Override
  public int hashCode() {
    return Objects.hash(waiting, parked);
  }

  @Override
  public String toString() {
    return waiting + " waiting, " + parked + " parked";
  }
}
