package dev.colophon.internal;

/**
 * An option is set that a CMS has no use for. Unlike one that is missing, no secret can mend it, so
 * the settings report it at start-up.
 */
public final class UnusedOptionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String key;

  private UnusedOptionException(String key, String why) {
    super(why);
    this.key = key;
  }

  /** Refuses an option if it is set. The key is its name in a source's settings. */
  public static void throwIf(boolean isSet, String key, String why) {
    if (isSet) {
      throw new UnusedOptionException(key, why);
    }
  }

  public String key() {
    return key;
  }
}
