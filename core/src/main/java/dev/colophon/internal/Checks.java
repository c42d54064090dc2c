package dev.colophon.internal;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Checks of settings and arguments, which fail with a message that says what was expected. */
public final class Checks {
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

  /** Returns the value unless it is blank. */
  public static String notBlank(String value, String what) {
    if (value.isBlank()) {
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
}
