package dev.colophon.delivery.outbox;

import org.jspecify.annotations.Nullable;

/** What became of one claimed message. Immutable. */
public final class Settlement {
  /** What the outbox does with the message. */
  public enum Kind {
    /** Deletes it. */
    DELIVERED,
    /** Lets it wait as before: it was not tried. */
    RELEASED,
    /** Lets it wait, with one more failed attempt. */
    FAILED,
    /** Keeps it aside with its reason, until an operator decides or it expires. */
    PARKED
  }

  private final Message message;
  private final Kind kind;
  private final @Nullable String reason;
  private final @Nullable String detail;

  private Settlement(Message message, Kind kind, @Nullable String reason, @Nullable String detail) {
    this.message = message;
    this.kind = kind;
    this.reason = reason;
    this.detail = detail;
  }

  /** The message arrived. */
  public static Settlement delivered(Message message) {
    return new Settlement(message, Kind.DELIVERED, null, null);
  }

  /** The message was not tried. */
  public static Settlement released(Message message) {
    return new Settlement(message, Kind.RELEASED, null, null);
  }

  /** The message did not arrive, and is to be tried again. */
  public static Settlement failed(Message message, String detail) {
    return new Settlement(message, Kind.FAILED, null, detail);
  }

  /** The message is not to be tried again. */
  public static Settlement parked(Message message, String reason, String detail) {
    return new Settlement(message, Kind.PARKED, reason, detail);
  }

  /** Returns the message as it was claimed. */
  public Message message() {
    return message;
  }

  /** Returns what the outbox does with it. */
  public Kind kind() {
    return kind;
  }

  /** Returns the word for why it is parked. */
  public @Nullable String reason() {
    return reason;
  }

  /** Returns what went wrong. */
  public @Nullable String detail() {
    return detail;
  }
}
