package dev.colophon.delivery.destination;

import static java.util.Objects.requireNonNull;

import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import java.time.Duration;

/**
 * How an attempt to send a batch ended. Immutable. Reasons are logged, stored and shown in the
 * health check, so they must hold no secret and no personal data.
 */
public final class Outcome {
  /** The ways in which an attempt can end; see the method of the same name. More may be added. */
  public enum Kind {
    /** See {@link Outcome#delivered}. */
    DELIVERED,
    /** See {@link Outcome#retry(String)}. */
    RETRY,
    /** See {@link Outcome#uncertain}. */
    UNCERTAIN,
    /** See {@link Outcome#refused}. */
    REFUSED,
    /** See {@link Outcome#pause}. */
    PAUSE
  }

  private static final Outcome DELIVERED = new Outcome(Kind.DELIVERED, "delivered", Duration.ZERO);

  private final Kind kind;
  private final String reason;
  private final Duration retryAfter;

  private Outcome(Kind kind, String reason, Duration retryAfter) {
    this.kind = kind;
    this.reason = Text.oneLine(reason);
    this.retryAfter = requireNonNull(retryAfter);
  }

  /** The service took the batch. */
  public static Outcome delivered() {
    return DELIVERED;
  }

  /** The service did not take the batch, and may later. */
  public static Outcome retry(String reason) {
    return retry(reason, Duration.ZERO);
  }

  /** Like {@link #retry(String)}, with the wait that the service asks for. The tracker caps it. */
  public static Outcome retry(String reason, Duration after) {
    return new Outcome(Kind.RETRY, reason, after);
  }

  /** The batch may have been counted. Repeatable payloads are retried, and the others parked. */
  public static Outcome uncertain(String reason) {
    return new Outcome(Kind.UNCERTAIN, reason, Duration.ZERO);
  }

  /** Something in the batch will never be taken. It is split until that is found, and parked. */
  public static Outcome refused(String reason) {
    return new Outcome(Kind.REFUSED, reason, Duration.ZERO);
  }

  /** Nothing will be taken until someone acts, as with a bad token. The events wait. */
  public static Outcome pause(String reason) {
    return new Outcome(Kind.PAUSE, reason, Duration.ZERO);
  }

  /** Returns how it ended. */
  public Kind kind() {
    return kind;
  }

  /** Returns why. */
  public String reason() {
    return reason;
  }

  /** Returns the wait that the service asked for; zero if it did not. */
  public Duration retryAfter() {
    return retryAfter;
  }

  @Override
  public String toString() {
    return Names.of(kind) + ": " + reason;
  }
}
