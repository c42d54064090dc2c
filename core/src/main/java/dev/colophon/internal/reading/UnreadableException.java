package dev.colophon.internal.reading;

/**
 * A value that is there, but not of the kind that its key needs. The message says what was
 * expected.
 */
final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1L;

  UnreadableException(String reason) {
    super(reason, null, false, false);
  }
}
