package dev.colophon.internal.client;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.client.ClientOptions;
import dev.colophon.http.HttpReply;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether one request is made again, and waits until then. */
final class Retries {
  private static final Pattern SECONDS = Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,9})?");
  private static final long FIRST_PAUSE_MILLIS = 200;

  private int attemptsLeft;
  private Duration waitLeft;
  private long pauseMillis = FIRST_PAUSE_MILLIS;

  Retries(ClientOptions options) {
    attemptsLeft = options.attempts() - 1;
    waitLeft = options.maxWait();
  }

  /** Returns the wait that a reply asks for, in the vendor's own header or in Retry-After. */
  static @Nullable Duration askedFor(HttpReply reply, String rateLimitHeader) {
    String own = reply.status() == 429 ? reply.header(rateLimitHeader) : null;
    String value = requireNonNullElse(own != null ? own : reply.header("Retry-After"), "").strip();
    if (SECONDS.matcher(value).matches()) {
      return Duration.ofMillis(Math.round(Double.parseDouble(value) * 1000));
    }
    try {
      Instant until = Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(value));
      Duration wait = Duration.between(Instant.now(), until);
      return wait.isNegative() ? Duration.ZERO : wait;
    } catch (DateTimeException noDate) {
      return null;
    }
  }

  /** Waits and returns true, unless the attempts are used up or the wait would be too long. */
  boolean awaitNext(@Nullable Duration asked) throws InterruptedException {
    Duration pause = asked != null ? asked : backOff();
    if (attemptsLeft == 0 || pause.compareTo(waitLeft) > 0) {
      return false;
    }
    attemptsLeft--;
    waitLeft = waitLeft.minus(pause);
    TimeUnit.MILLISECONDS.sleep(pause.toMillis());
    return true;
  }

  /** Random, so that the requests of many visitors do not come back together. */
  private Duration backOff() {
    Duration pause =
        Duration.ofMillis(ThreadLocalRandom.current().nextLong(pauseMillis / 2, pauseMillis));
    pauseMillis = Math.min(pauseMillis * 2, Duration.ofMinutes(1).toMillis());
    return pause.compareTo(waitLeft) > 0 ? waitLeft : pause;
  }
}
