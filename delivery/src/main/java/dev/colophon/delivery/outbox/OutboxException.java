package dev.colophon.delivery.outbox;

/** An outbox could not be opened, read or written. The message is safe to log. */
public final class OutboxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a fault whose message holds no secret and no payload. */
  public OutboxException(String message) {
    super(message);
  }

  /** Creates a fault that another led to. */
  public OutboxException(String message, Throwable cause) {
    super(message, cause);
  }
}
