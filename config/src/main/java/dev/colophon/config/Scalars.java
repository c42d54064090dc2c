package dev.colophon.config;

import dev.colophon.internal.Checks;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses single values. What does not parse throws {@link IllegalArgumentException}. */
final class Scalars {
  private static final Pattern AMOUNT = Pattern.compile("(\\d{1,12}) ?([A-Za-z]*)");
  private static final Map<String, Long> MILLISECONDS =
      Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
  private static final Map<String, Long> BYTES =
      Map.of("", 1L, "b", 1L, "kb", 1L << 10, "mb", 1L << 20, "gb", 1L << 30);

  private Scalars() {}

  static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw new IllegalArgumentException("expected true or false");
    };
  }

  static int integer(String text) {
    Checks.require(text.matches("-?\\d{1,9}"), "expected a whole number");
    return Integer.parseInt(text);
  }

  static Duration duration(String text) {
    return Duration.ofMillis(
        amount(text, MILLISECONDS, "a time such as 500ms, 30s, 5m, 2h or 30d"));
  }

  static long bytes(String text) {
    return amount(text, BYTES, "a size such as 512KB or 64MB");
  }

  private static long amount(String text, Map<String, Long> units, String expected) {
    Matcher parts = AMOUNT.matcher(text);
    Long unit = parts.matches() ? units.get(parts.group(2).toLowerCase(Locale.ROOT)) : null;
    if (unit == null || Long.parseLong(parts.group(1)) > Long.MAX_VALUE / unit) {
      throw new IllegalArgumentException("expected " + expected);
    }
    return Long.parseLong(parts.group(1)) * unit;
  }
}
