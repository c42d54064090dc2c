package dev.colophon.delivery.outbox;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One event, as it is stored for one queue. Immutable. */
public final class Message {
  private final String queue;
  private final String eventName;
  private final String eventId;
  private final String payload;
  private final int version;
  private final String group;
  private final @Nullable Instant expiresAt;
  private final boolean repeatable;
  private final long id;
  private final Instant storedAt;
  private final int attempts;
  private final @Nullable Instant parkedAt;
  private final @Nullable String reason;
  private final @Nullable String detail;

  private Message(Builder builder) {
    queue = builder.queue;
    eventName = builder.eventName;
    eventId = builder.eventId;
    payload = builder.payload;
    version = builder.version;
    group = builder.group;
    expiresAt = builder.expiresAt;
    repeatable = builder.repeatable;
    id = builder.id;
    storedAt = builder.storedAt;
    attempts = builder.attempts;
    parkedAt = builder.parkedAt;
    reason = builder.reason;
    detail = builder.detail;
  }

  /** Starts a message. */
  public static Builder builder(String queue, String eventName, String eventId, String payload) {
    return new Builder(queue, eventName, eventId, payload);
  }

  /** Starts a copy that can be changed. */
  public Builder toBuilder() {
    return builder(queue, eventName, eventId, payload)
        .version(version)
        .group(group)
        .expiresAt(expiresAt)
        .repeatable(repeatable)
        .stored(id, storedAt)
        .attempts(attempts)
        .parked(parkedAt, reason)
        .detail(detail);
  }

  /** Returns the queue's name. Each destination has the queue of its own name. */
  public String queue() {
    return queue;
  }

  /** Returns the event's name. */
  public String eventName() {
    return eventName;
  }

  /** Returns the event's id. */
  public String eventId() {
    return eventId;
  }

  /** Returns what the destination prepared. It can hold personal data. */
  public String payload() {
    return payload;
  }

  /** Returns the version of the payload's form. */
  public int version() {
    return version;
  }

  /** Returns what the messages of one batch must share. */
  public String group() {
    return group;
  }

  /** Returns the time from which it is too old to send; null for never. */
  public @Nullable Instant expiresAt() {
    return expiresAt;
  }

  /** Tells whether it is sent again when it may already have arrived. */
  public boolean isRepeatable() {
    return repeatable;
  }

  /** Returns the id that the outbox gave it. Ids grow, and are never used again. */
  public long id() {
    return id;
  }

  /** Returns when it was stored. */
  public Instant storedAt() {
    return storedAt;
  }

  /** Returns how often it failed and was put back to wait. */
  public int attempts() {
    return attempts;
  }

  /** Returns when it was parked; null while it waits. */
  public @Nullable Instant parkedAt() {
    return parkedAt;
  }

  /** Returns the word for why it is parked, such as {@code too_old}; null while it waits. */
  public @Nullable String reason() {
    return reason;
  }

  /** Returns what last went wrong. */
  public @Nullable String detail() {
    return detail;
  }

  /** Leaves out the payload, so it is safe to log. */
  @Override
  public String toString() {
    return "message " + id + " for " + queue;
  }

  /** Builds a {@link Message}. */
  public static final class Builder {
    private final String queue;
    private final String eventName;
    private final String eventId;
    private final String payload;
    private int version = 1;
    private String group = "";
    private @Nullable Instant expiresAt;
    private boolean repeatable;
    private long id;
    private Instant storedAt = Instant.EPOCH;
    private int attempts;
    private @Nullable Instant parkedAt;
    private @Nullable String reason;
    private @Nullable String detail;

    private Builder(String queue, String eventName, String eventId, String payload) {
      this.queue = queue;
      this.eventName = eventName;
      this.eventId = eventId;
      this.payload = payload;
    }

    /** Sets the version of the payload's form. The default is 1. */
    public Builder version(int version) {
      this.version = version;
      return this;
    }

    /** Sets what the messages of one batch must share. */
    public Builder group(String group) {
      this.group = group;
      return this;
    }

    /** Sets the time from which it is too old to send. */
    public Builder expiresAt(@Nullable Instant time) {
      expiresAt = time;
      return this;
    }

    /** Sets whether it is sent again when it may already have arrived. */
    public Builder repeatable(boolean repeatable) {
      this.repeatable = repeatable;
      return this;
    }

    /** For an outbox: sets the id, and when it was stored. */
    public Builder stored(long id, Instant time) {
      this.id = id;
      storedAt = time;
      return this;
    }

    /** For an outbox: sets how often it failed. */
    public Builder attempts(int attempts) {
      this.attempts = attempts;
      return this;
    }

    /** For an outbox: sets when and why it was parked; nulls while it waits. */
    public Builder parked(@Nullable Instant time, @Nullable String reason) {
      parkedAt = time;
      this.reason = reason;
      return this;
    }

    /** For an outbox: sets what last went wrong. */
    public Builder detail(@Nullable String detail) {
      this.detail = detail;
      return this;
    }

    /** Returns the message. */
    public Message build() {
      return new Message(this);
    }
  }
}
