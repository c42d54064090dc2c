package dev.colophon.internal;

import java.time.Duration;

/** Lengths of time in words. */
public final class Durations {
  private Durations() {}

  /** Rounds down to a unit that is easy to read: {@code 45 s}, {@code 90 min}, {@code 3 d}. */
  public static String describe(Duration time) {
    if (time.toDays() >= 2) {
      return time.toDays() + " d";
    }
    if (time.toHours() >= 2) {
      return time.toHours() + " h";
    }
    if (time.toMinutes() >= 2) {
      return time.toMinutes() + " min";
    }
    return time.toSeconds() >= 1 ? time.toSeconds() + " s" : time.toMillis() + " ms";
  }
}
