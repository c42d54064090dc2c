package dev.colophon.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes dates as systems spell them: {@code 2026-01-05}, with or without a time and an
 * offset. With a pattern or a {@code DateTimeFormatter}, dates were the dearest part of an entry
 * and of a snippet.
 */
final class IsoDates {

  private static final char[] UTC_FORM = "0000-00-00T00:00:00.000Z".toCharArray();
  private static final int SECONDS_A_DAY = 86_400;
  private static final int DATE_END = "2026-01-05".length();
  private static final int MINUTES_END = "2026-01-05T10:00".length();

  private IsoDates() {}

  /** Like {@link Dates#parse(String, ZoneId, Runnable)}, but any other spelling gives null. */
  static @Nullable Instant parse(String text, ZoneId zone, Runnable onLocalTime) {
    int century = pair(text, 0);
    int year = pair(text, 2);
    int month = pairAfter('-', text, 4);
    int day = pairAfter('-', text, 7);
    if ((century | year | month | day) < 0) {
      return null;
    }
    year += 100 * century;
    if (text.length() == DATE_END) {
      return LocalDate.of(year, month, day).atTime(LocalTime.MIDNIGHT).atZone(zone).toInstant();
    }
    int hour = pairAfter(text.charAt(DATE_END) == ' ' ? ' ' : 'T', text, DATE_END);
    int minute = pairAfter(':', text, DATE_END + 3);
    if ((hour | minute) < 0) {
      return null;
    }
    int second = pairAfter(':', text, MINUTES_END);
    int at = second < 0 ? MINUTES_END : MINUTES_END + 3;
    int nanos = 0;
    if (second >= 0 && charAt(text, at) == '.' && digit(text, at + 1) >= 0) {
      int worth = 100;
      for (at++; digit(text, at) >= 0; at++, worth /= 10) {
        nanos += digit(text, at) * worth * 1_000_000;
      }
    }
    ZoneOffset offset = at == text.length() ? null : offset(text, at);
    if (offset == null && at < text.length()) {
      return null;
    }
    LocalDateTime time =
        LocalDateTime.of(year, month, day, hour, minute, Math.max(second, 0), nanos);
    if (offset != null) {
      return Instant.ofEpochSecond(time.toEpochSecond(offset), nanos);
    }
    onLocalTime.run();
    return time.atZone(zone).toInstant();
  }

  /** Appends {@code 2026-01-05T10:00:00.000Z}. */
  static TextBuffer format(Instant instant, TextBuffer out) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(instant.getEpochSecond(), SECONDS_A_DAY));
    if (date.getYear() < 0 || date.getYear() > 9999) {
      return out.append(instant.toString());
    }
    int second = Math.floorMod(instant.getEpochSecond(), SECONDS_A_DAY);
    int millis = instant.getNano() / 1_000_000;
    int at = out.length();
    char[] text = out.extend(UTC_FORM.length);
    System.arraycopy(UTC_FORM, 0, text, at, UTC_FORM.length);
    writePair(date.getYear() / 100, text, at);
    writePair(date.getYear() % 100, text, at + 2);
    writePair(date.getMonthValue(), text, at + 5);
    writePair(date.getDayOfMonth(), text, at + 8);
    writePair(second / 3600, text, at + 11);
    writePair(second / 60 % 60, text, at + 14);
    writePair(second % 60, text, at + 17);
    writePair(millis / 10, text, at + 20);
    text[at + 22] = (char) ('0' + millis % 10);
    return out;
  }

  private static void writePair(int number, char[] text, int at) {
    text[at] = (char) ('0' + number / 10);
    text[at + 1] = (char) ('0' + number % 10);
  }

  /** Reads the rest of the text as Z, +01:00 or +0100. */
  private static @Nullable ZoneOffset offset(String text, int at) {
    char sign = text.charAt(at);
    int length = text.length() - at;
    if (sign != '+' && sign != '-') {
      return sign == 'Z' && length == 1 ? ZoneOffset.UTC : null;
    }
    int hours = pair(text, at + 1);
    int minutes =
        length == 6 ? pairAfter(':', text, at + 3) : length == 5 ? pair(text, at + 3) : -1;
    if ((hours | minutes) < 0 || hours >= 18 || minutes >= 60) {
      return null;
    }
    int seconds = 3600 * hours + 60 * minutes;
    return seconds == 0
        ? ZoneOffset.UTC
        : ZoneOffset.ofTotalSeconds(sign == '-' ? -seconds : seconds);
  }

  private static int pairAfter(char separator, String text, int at) {
    return charAt(text, at) == separator ? pair(text, at + 1) : -1;
  }

  /** Returns the number in two digits; a negative one if they are not both there. */
  private static int pair(String text, int at) {
    int tens = digit(text, at);
    int ones = digit(text, at + 1);
    return (tens | ones) < 0 ? -1 : 10 * tens + ones;
  }

  private static int digit(String text, int at) {
    char c = charAt(text, at);
    return c >= '0' && c <= '9' ? c - '0' : -1;
  }

  private static char charAt(String text, int at) {
    return at < text.length() ? text.charAt(at) : 0;
  }
}
