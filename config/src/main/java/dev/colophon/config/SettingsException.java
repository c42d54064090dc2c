package dev.colophon.config;

/** A setting is wrong. The message is one line that names its key, and never quotes a secret. */
public final class SettingsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SettingsException(String message) {
    super(message);
  }
}
