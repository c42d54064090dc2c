package dev.colophon.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
  private static final String UTC_FORM = "0000-00-00T00:00:00.000Z";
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
    boolean local = at == text.length();
    ZoneOffset offset = local ? null : offset(text, at);
    if (local) {
      onLocalTime.run();
    } else if (offset == null) {
      return null;
    }
    LocalDateTime time =
        LocalDateTime.of(year, month, day, hour, minute, Math.max(second, 0), nanos);
    return offset == null
        ? time.atZone(zone).toInstant()
        : Instant.ofEpochSecond(time.toEpochSecond(offset), nanos);
  }

  /** Does the work of {@link Dates#format}. */
  static String format(Instant instant) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(instant.getEpochSecond(), SECONDS_A_DAY));
    if (date.getYear() < 0 || date.getYear() > 9999) {
      return instant.toString();
    }
    int second = Math.floorMod(instant.getEpochSecond(), SECONDS_A_DAY);
    int millis = instant.getNano() / 1_000_000;
    byte[] text = UTC_FORM.getBytes(ISO_8859_1);
    writePair(text, 0, date.getYear() / 100);
    writePair(text, 2, date.getYear() % 100);
    writePair(text, 5, date.getMonthValue());
    writePair(text, 8, date.getDayOfMonth());
    writePair(text, 11, second / 3600);
    writePair(text, 14, second / 60 % 60);
    writePair(text, 17, second % 60);
    writePair(text, 20, millis / 10);
    text[22] = (byte) ('0' + millis % 10);
    return new String(text, ISO_8859_1);
  }

  private static void writePair(byte[] text, int at, int number) {
    text[at] = (byte) ('0' + number / 10);
    text[at + 1] = (byte) ('0' + number % 10);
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
