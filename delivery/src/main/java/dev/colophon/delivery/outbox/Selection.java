package dev.colophon.delivery.outbox;

import org.jspecify.annotations.Nullable;

/** Which of an outbox's messages are meant. Immutable: each method returns a narrower copy. */
public final class Selection {
  private final boolean parked;
  private final @Nullable String queue;
  private final @Nullable String reason;
  private final long firstId;
  private final long lastId;

  private Selection(
      boolean parked, @Nullable String queue, @Nullable String reason, long firstId, long lastId) {
    this.parked = parked;
    this.queue = queue;
    this.reason = reason;
    this.firstId = firstId;
    this.lastId = lastId;
  }

  /** Selects the messages that are still to be delivered. */
  public static Selection waiting() {
    return new Selection(false, null, null, 0, Long.MAX_VALUE);
  }

  /** Selects the parked messages. */
  public static Selection parked() {
    return new Selection(true, null, null, 0, Long.MAX_VALUE);
  }

  /** Keeps those of one queue. */
  public Selection in(String queue) {
    return new Selection(parked, queue, reason, firstId, lastId);
  }

  /** Keeps those that are parked for one reason. */
  public Selection withReason(String reason) {
    return new Selection(parked, queue, reason, firstId, lastId);
  }

  /** Keeps the one with this id. */
  public Selection withId(long id) {
    return new Selection(parked, queue, reason, Math.max(firstId, id), Math.min(lastId, id));
  }

  /** Keeps those with a greater id, to list the next page. */
  public Selection after(long id) {
    return new Selection(parked, queue, reason, Math.max(firstId, id + 1), lastId);
  }

  /** Tells whether parked messages are meant, or else waiting ones. */
  public boolean isParked() {
    return parked;
  }

  /** Returns the queue; null for all. */
  public @Nullable String queue() {
    return queue;
  }

  /** Returns the reason; null for any. */
  public @Nullable String reason() {
    return reason;
  }

  /** Returns the least id. */
  public long firstId() {
    return firstId;
  }

  /** Returns the greatest id. */
  public long lastId() {
    return lastId;
  }

  /** Tells whether a message is among the selected. */
  public boolean matches(Message message) {
    return parked == (message.parkedAt() != null)
        && (queue == null || queue.equals(message.queue()))
        && (reason == null || reason.equals(message.reason()))
        && message.id() >= firstId
        && message.id() <= lastId;
  }
}
