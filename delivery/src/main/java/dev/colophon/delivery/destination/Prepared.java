package dev.colophon.delivery.destination;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Destination} makes of an event. Immutable: each change returns a copy. */
public final class Prepared {
  /** Whether there is something to send. More may be added. */
  public enum Kind {
    /** There is a payload. */
    READY,
    /** The event is rightly not for this destination. */
    SKIPPED,
    /** The event breaks this destination's rules. */
    REFUSED
  }

  private final Kind kind;
  private final String text;
  private final String group;
  private final @Nullable Instant expiresAt;
  private final boolean repeatable;
  private final List<String> notes;

  private Prepared(
      Kind kind,
      String text,
      String group,
      @Nullable Instant expiresAt,
      boolean repeatable,
      List<String> notes) {
    this.kind = kind;
    this.text = requireNonNull(text);
    this.group = requireNonNull(group);
    this.expiresAt = expiresAt;
    this.repeatable = repeatable;
    this.notes = List.copyOf(notes);
  }

  /** Returns a payload to store. Unless you say more, it never expires and is not repeatable. */
  public static Prepared of(String payload) {
    return new Prepared(Kind.READY, payload, "", null, false, List.of());
  }

  /**
   * Leaves the event out.
   *
   * @param reason one of a few fixed words, such as {@code consent}: skips are counted by it
   */
  public static Prepared skipped(String reason) {
    return new Prepared(Kind.SKIPPED, reason, "", null, false, List.of());
  }

  /**
   * Refuses the event.
   *
   * @param reason the rule that it breaks. This is logged, so name no personal data
   */
  public static Prepared refused(String reason) {
    return new Prepared(Kind.REFUSED, reason, "", null, false, List.of());
  }

  /** Returns a copy that shares a batch only with payloads of the same group. */
  public Prepared inGroup(String group) {
    return new Prepared(kind, text, group, expiresAt, repeatable, notes);
  }

  /** Returns a copy that is parked if it is still not delivered at this time. */
  public Prepared expiringAt(Instant time) {
    return new Prepared(kind, text, group, time, repeatable, notes);
  }

  /** Returns a copy that is sent again, or else parked, after an {@link Outcome#uncertain}. */
  public Prepared withRepeatable(boolean repeatable) {
    return new Prepared(kind, text, group, expiresAt, repeatable, notes);
  }

  /** Returns a copy with remarks for the caller, such as what was cut. */
  public Prepared withNotes(List<String> notes) {
    return new Prepared(kind, text, group, expiresAt, repeatable, notes);
  }

  /** Returns whether there is something to send. */
  public Kind kind() {
    return kind;
  }

  /** Returns the payload; null unless it is ready. */
  public @Nullable String payload() {
    return kind == Kind.READY ? text : null;
  }

  /** Returns why the event was skipped or refused; null if it is ready. */
  public @Nullable String reason() {
    return kind == Kind.READY ? null : text;
  }

  /** Returns the group; empty for the default one. */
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

  /** Returns the remarks. */
  public List<String> notes() {
    return notes;
  }
}
