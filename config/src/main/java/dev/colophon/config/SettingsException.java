package dev.colophon.config;

/** A setting is wrong. The message is one line that names its key, and never quotes a secret. */
public final class SettingsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a setting that only its user can check. */
  public SettingsException(String message) {
    super(message);
  }
}
