package dev.colophon.webhook;

/** A webhook call did not prove where it came from. The message is safe to log and to send back. */
public final class VerificationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal whose message holds neither a secret nor the expected signature. */
  public VerificationException(String message) {
    super(message);
  }
}
