package dev.colophon.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'T'HH:mm:ss.SSSXXX",
        "'T'HH:mm:ss.SSSSSSxxx",
        "'T'HH:mm:ss.Sxx",
        "'T'HH:mm:ssXXX",
        " HH:mm:ssxx",
        "'T'HH:mmxxx"
      })
  void readsWhatTheJdkWrites(String time) {
    DateTimeFormatter spelling = DateTimeFormatter.ofPattern("uuuu-MM-dd" + time, Locale.ROOT);
    Random random = new Random(3);
    for (int round = 0; round < 1000; round++) {
      String text =
          spelling.format(
              anyInstant(random)
                  .atOffset(ZoneOffset.ofTotalSeconds(1800 * random.nextInt(-36, 37))));
      assertThat(Dates.parse(text, ZoneId.of("Asia/Tokyo")))
          .as(text)
          .isEqualTo(spelling.parse(text, Instant::from).truncatedTo(ChronoUnit.MILLIS));
    }
  }

  @Test
  void writesWhatTheJdkWrites() {
    DateTimeFormatter spelling =
        DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    Random random = new Random(4);
    for (int round = 0; round < 1000; round++) {
      Instant instant = anyInstant(random);
      assertThat(Dates.format(instant)).isEqualTo(spelling.format(instant));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-02-30",
        "2026-01-05T",
        "2026-01-05T24:00Z",
        "2026-01-05T10:00:00.Z",
        "2026-01-05T10:00+19:00",
        "2026-01-05T10:00Zx"
      })
  void refusesWhatIsNearlyADate(String text) {
    assertThatThrownBy(() -> Dates.parse(text, ZoneOffset.UTC))
        .isInstanceOf(DateTimeException.class);
  }

  private static Instant anyInstant(Random random) {
    return Instant.ofEpochSecond(
        random.nextLong(-60_000_000_000L, 250_000_000_000L), random.nextInt(1_000_000_000));
  }
}
