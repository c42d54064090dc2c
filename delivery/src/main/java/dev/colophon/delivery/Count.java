package dev.colophon.delivery;

import dev.colophon.internal.Names;
import org.jspecify.annotations.Nullable;

/** How often one thing has happened since a tracker started. Immutable. */
public final class Count {
  /**
   * What happened. The first two count events; most others count once for each destination. More
   * may be added.
   */
  public enum Kind {
    /** Stored in the outbox. */
    STORED,
    /** Not stored, as it was accepted before. */
    DUPLICATE,
    /** Left out on purpose, as for consent. */
    SKIPPED,
    /** Not stored, or lost with an outbox in memory. */
    DROPPED,
    /** Taken by its destination. */
    DELIVERED,
    /** Put back to wait after an attempt that failed. */
    RETRIED,
    /** Kept aside for an operator. */
    PARKED,
    /** Deleted after being parked for too long. */
    EXPIRED,
    /** Not as the tracking plan says, and sent all the same. */
    OFF_PLAN;

    /** Returns the name as the metrics spell it, such as {@code parked}. */
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  private final Kind kind;
  private final @Nullable String destination;
  private final @Nullable String reason;
  private final long value;

  Count(Kind kind, @Nullable String destination, @Nullable String reason, long value) {
    this.kind = kind;
    this.destination = destination;
    this.reason = reason;
    this.value = value;
  }

  /** Returns what happened. */
  public Kind kind() {
    return kind;
  }

  /** Returns the destination's name; null if it happened to the event as a whole. */
  public @Nullable String destination() {
    return destination;
  }

  /** Returns the word for why it was skipped, dropped or parked. */
  public @Nullable String reason() {
    return reason;
  }

  /** Returns how often. */
  public long value() {
    return value;
  }

  @Override
  public String toString() {
    return value
        + " "
        + kind
        + (destination == null ? "" : " for " + destination)
        + (reason == null ? "" : " (" + reason + ")");
  }
}
