package dev.colophon.internal;

import java.time.DateTimeException;
import java.time.Instant;

/** The years that the model's form of a date can hold. */
public final class Years {
  private static final Instant FIRST = Instant.parse("0000-01-01T00:00:00Z");
  private static final Instant LAST = Instant.parse("9999-12-31T23:59:59.999Z");

  private Years() {}

  /**
   * Returns a time whose year has four digits in UTC. An offset can take 9999-12-31 past that.
   *
   * @throws DateTimeException for any other
   */
  public static Instant checked(Instant time) {
    if (time.isBefore(FIRST) || time.isAfter(LAST)) {
      throw new DateTimeException("in UTC its year is not from 0 to 9999");
    }
    return time;
  }
}
