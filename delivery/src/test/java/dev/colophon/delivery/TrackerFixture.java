package dev.colophon.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.testing.internal.SettableClock;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Builds trackers with short waits, and closes them after each test. */
abstract class TrackerFixture {
  static final Duration LONG = Duration.ofSeconds(20);
  static final Duration NEVER = Duration.ofHours(1);

  @TempDir Path folder;

  final SettableClock clock = new SettableClock();
  final Tracker.Builder builder =
      Tracker.builder()
          .clock(clock)
          .batchDelay(Duration.ZERO)
          .firstRetry(Duration.ofMillis(5))
          .longestRetry(Duration.ofMillis(20))
          .closeTimeout(Duration.ofMillis(200));
  Tracker tracker;

  @AfterEach
  final void closeTracker() {
    if (tracker != null) {
      tracker.close();
    }
  }

  final void start(Destination... destinations) {
    Stream.of(destinations).forEach(builder::destination);
    tracker = builder.build();
  }

  final Outbox sqlite() {
    return Outbox.open("jdbc:sqlite:" + folder.resolve("outbox.db"));
  }

  static Event login(String id) {
    return Event.of("login").withId(id).by(Visitor.builder().userId("u1").build());
  }

  final Receipt track(Event event) {
    return tracker.track(event).join();
  }

  final void trackAll(String... ids) {
    Stream.of(ids).forEach(id -> assertThat(track(login(id)).isAccepted()).isTrue());
  }

  final void flush() {
    assertThat(tracker.flush(LONG)).as("flushed: %s", tracker.status()).isTrue();
  }

  static void until(Callable<Boolean> condition) {
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(5))
        .atMost(LONG)
        .until(condition);
  }
}
