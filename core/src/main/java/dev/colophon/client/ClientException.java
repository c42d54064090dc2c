package dev.colophon.client;

/**
 * A CMS gave no usable answer. The message is one line that holds no token, so it is safe to log.
 */
public final class ClientException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final boolean temporary;
  private final boolean behind;

  /**
   * Creates a failure.
   *
   * @param status the HTTP status; 0 if there was no reply
   * @param temporary whether the same request could succeed later
   */
  public ClientException(String message, int status, boolean temporary) {
    this(message, status, temporary, false);
  }

  private ClientException(String message, int status, boolean temporary, boolean behind) {
    super(message);
    this.status = status;
    this.temporary = temporary;
    this.behind = behind;
  }

  /**
   * Creates the temporary failure of a CMS that answers, but does not serve a changed entry yet.
   */
  public static ClientException behind(String message) {
    return new ClientException(message, 200, true, true);
  }

  /**
   * Returns the HTTP status, which is 200 for an error inside an answer; 0 if there was no reply.
   */
  public int status() {
    return status;
  }

  /** Tells an outage or a rate limit from a refusal that would only be repeated. */
  public boolean isTemporary() {
    return temporary;
  }

  /** Tells whether the CMS is up, and only {@linkplain #behind behind} with this one entry. */
  public boolean isBehind() {
    return behind;
  }
}
