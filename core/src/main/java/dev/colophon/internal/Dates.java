package dev.colophon.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates as CMSs and editors spell them, and writes them in the model's one form. */
public final class Dates {
  private static final String TIME =
      "(?:(?:T|,? +(?:at )?)(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?"
          + " ?(?<half>[ap]m)? ?(?<offset>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
  private static final Pattern YEAR_FIRST =
      spelling("(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})");
  private static final Pattern DAY_AND_MONTH_IN_ANY_ORDER =
      spelling("(?<day>\\d{1,2})[-/](?<month>\\d{1,2})[-/](?<year>\\d{4})");
  private static final List<Pattern> UNAMBIGUOUS =
      List.of(
          YEAR_FIRST,
          spelling("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)"),
          spelling("(?<day>\\d{1,2})\\.(?<month>\\d{1,2})\\.(?<year>\\d{4})"),
          spelling(WEEKDAY + "(?<day>\\d{1,2})[ -](?<month>[a-z]{3,9})[ -](?<year>\\d{4})"),
          spelling(WEEKDAY + "(?<month>[a-z]{3,9})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})"));
  private static final Pattern EPOCH = Pattern.compile("\\d{9,13}");
  private static final long MOST_EPOCH_SECONDS = 100_000_000_000L;

  private Dates() {}

  private static Pattern spelling(String date) {
    return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
  }

  /**
   * Reads a date, to the millisecond. One with no offset is in {@code zone}.
   *
   * @throws DateTimeException if the text is no date, or could be two; the message says which
   */
  public static Instant parse(String text, ZoneId zone) {
    return parse(text, zone, () -> {});
  }

  /** Like {@link #parse(String, ZoneId)}, and tells when a time of day has no offset. */
  public static Instant parse(String text, ZoneId zone, Runnable onLocalTime) {
    Instant usual = IsoDates.parse(text, zone, onLocalTime);
    if (usual != null) {
      return usual;
    }
    String date = text.strip();
    for (Pattern spelling : UNAMBIGUOUS) {
      Matcher parts = spelling.matcher(date);
      if (parts.matches()) {
        return instant(parts, month(parts.group("month")), number(parts, "day"), zone, onLocalTime);
      }
    }
    if (EPOCH.matcher(date).matches()) {
      return ofEpoch(Long.parseLong(date));
    }
    Matcher parts = DAY_AND_MONTH_IN_ANY_ORDER.matcher(date);
    if (!parts.matches()) {
      throw new DateTimeException("expected a date such as 2026-01-05 or 2026-01-05T10:00:00Z");
    }
    int larger = Math.max(number(parts, "day"), number(parts, "month"));
    int smaller = Math.min(number(parts, "day"), number(parts, "month"));
    if (larger <= 12 && larger != smaller) {
      throw new DateTimeException("either part could be the month; write the year first");
    }
    return instant(parts, smaller, larger, zone, onLocalTime);
  }

  /** Reads a count since 1970: of milliseconds if it is too large to be one of seconds. */
  public static Instant ofEpoch(long count) {
    return count > MOST_EPOCH_SECONDS ? Instant.ofEpochMilli(count) : Instant.ofEpochSecond(count);
  }

  /** Writes {@code 2026-01-05T10:00:00.000Z}. */
  public static String format(Instant instant) {
    return IsoDates.format(instant, new TextBuffer(new char[24])).toString();
  }

  private static Instant instant(
      Matcher parts, int month, int day, ZoneId zone, Runnable onLocalTime) {
    int hour = number(parts, "hour");
    String half = parts.group("half");
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }
    int millis =
        Integer.parseInt(requireNonNullElse(parts.group("fraction"), "") + "000", 0, 3, 10);
    String offset = parts.group("offset");
    if (offset == null && parts.group("hour") != null) {
      onLocalTime.run();
    }
    return LocalDateTime.of(
            number(parts, "year"),
            month,
            day,
            hour,
            number(parts, "minute"),
            number(parts, "second"),
            millis * 1_000_000)
        .atZone(offset == null ? zone : ZoneId.of(offset.toUpperCase(Locale.ROOT)))
        .toInstant();
  }

  private static int number(Matcher parts, String name) {
    String digits = parts.group(name);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    for (Month month : Month.values()) {
      if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    throw new DateTimeException("expected an English month name");
  }
}
