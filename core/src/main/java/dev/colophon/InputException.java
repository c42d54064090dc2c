package dev.colophon;

/**
 * Input was refused: a vendor's error body, broken JSON, or a document past a {@link Limits limit}.
 *
 * <p>The message is one line that names the cause and, where there is one, the place. It is safe to
 * log.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal whose message holds no secret and no personal data. */
  public InputException(String message) {
    super(message);
  }

  /** Creates a refusal that another fault led to. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
