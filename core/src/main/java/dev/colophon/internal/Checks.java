package dev.colophon.internal;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;

/** Checks of settings and arguments, which fail with a message that says what was expected. */
public final class Checks {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*");

  private Checks() {}

  /** Throws {@link IllegalArgumentException} with the message unless the condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Returns the value if all of it matches; {@code expected} completes "x is not ...". */
  public static String matching(Pattern pattern, String value, String expected) {
    if (!pattern.matcher(value).matches()) {
      throw new IllegalArgumentException(Text.quote(value) + " is not " + expected);
    }
    return value;
  }

  /** Returns the name of a source or a destination, which goes into routes, queues and metrics. */
  public static String name(String name) {
    return matching(NAME, name, "a name of letters, digits, _ and -");
  }

  /** Returns the value unless it is blank. */
  public static String notBlank(String value, String what) {
    if (Text.orNull(value) == null) {
      throw new IllegalArgumentException(what + " is empty");
    }
    return value;
  }

  /** Returns the constant whose name is {@code name} in lower case. */
  public static <E extends Enum<E>> E oneOf(Class<E> type, String name, String what) {
    for (E constant : type.getEnumConstants()) {
      if (Names.of(constant).equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(
        Names.unknown(what, name, Arrays.stream(type.getEnumConstants()).map(Names::of).toList()));
  }

  /** Returns the value of a setting that must be there. */
  public static String required(Map<String, String> settings, String key) {
    String value = settings.get(key);
    if (value == null) {
      throw new IllegalArgumentException(key + " is missing");
    }
    return value;
  }

  /** Parses a configured URL. A bad one stops the start: it never falls back to the vendor's. */
  public static URI endpoint(String text) {
    String expected = "the endpoint must be an http or https URL, with a host and no password";
    try {
      URI url = new URI(text.strip());
      boolean http = "https".equals(url.getScheme()) || "http".equals(url.getScheme());
      require(
          http && url.getHost() != null && url.getUserInfo() == null && url.getPort() <= 0xFFFF,
          expected);
      return url;
    } catch (URISyntaxException quotesTheUrl) {
      throw new IllegalArgumentException(expected);
    }
  }
}
