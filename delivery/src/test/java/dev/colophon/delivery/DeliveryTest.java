package dev.colophon.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.consent.Consent;
import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.DestinationStatus.State;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Outcome;
import dev.colophon.delivery.destination.Prepared;
import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.Selection;
import dev.colophon.delivery.outbox.Submission;
import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import dev.colophon.event.Event;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** From the outbox to the destinations. */
class DeliveryTest extends TrackerFixture {
  private final Scripted first = new Scripted("first");
  private final Outbox outbox = Outbox.memory();

  @BeforeEach
  void useOutbox() {
    builder.outbox(outbox);
  }

  /** Stores events before the tracker starts, so that it finds them all at once. */
  private void storeFor(Destination destination, List<Event> events) {
    for (Event event : events) {
      Prepared prepared = destination.prepare(event, Consent.granted());
      Message message =
          Message.builder(destination.name(), event.name(), event.id(), prepared.payload())
              .group(prepared.group())
              .repeatable(prepared.isRepeatable())
              .build();
      outbox.add(List.of(Submission.of(event.id(), List.of(message))), clock.instant());
    }
  }

  private static List<Event> logins(int count) {
    return IntStream.range(0, count).mapToObj(i -> login("e" + i)).toList();
  }

  private DestinationStatus status() {
    return tracker.status().destinations().get(0);
  }

  @Test
  void sendsABatchWhenItIsFullByCountOrByBytes() {
    builder.batchDelay(NEVER);
    start(first);
    flush();

    trackAll("1", "2", "3", "4", "5", "6", "7", "8");
    until(() -> first.delivered.size() == 8);
    trackAll("a".repeat(60), "b".repeat(60));
    until(() -> first.delivered.size() == 10);

    assertThat(first.attempts).extracting(List::size).containsExactly(8, 1, 1);
  }

  @Test
  void sendsALoneEventWhenItsTimeIsUp() {
    builder.batchDelay(Duration.ofMillis(30));
    start(first);
    flush();

    trackAll("a");

    until(() -> first.delivered.contains("a"));
  }

  @Test
  void batchesForGa4OnlyWhatHasTheSameUser() {
    try (Ga4StandIn google = new Ga4StandIn()) {
      Destination ga4 = google.destination().build();
      storeFor(ga4, logins(30));
      storeFor(ga4, List.of(Event.of("login")));
      start(ga4);
      flush();

      assertThat(google.requests())
          .extracting(body -> body.path("events").size())
          .containsExactlyInAnyOrder(25, 5, 1);
      assertThat(google.violations()).isEmpty();
    }
  }

  @Test
  void goesOnWithOneDestinationWhileAnotherHangs() {
    Scripted hanging = new Scripted("hanging");
    hanging.script =
        ids -> {
          new CountDownLatch(1).await();
          return Outcome.delivered();
        };
    start(hanging, first);

    trackAll("a");
    until(() -> !hanging.attempts.isEmpty());
    trackAll("b");

    until(() -> first.delivered.size() == 2);
    assertThat(tracker.flush(Duration.ofMillis(20))).isFalse();
  }

  @Test
  void probesADestinationThatIsDownWithNoNewTraffic() {
    first.script = ids -> Outcome.retry("HTTP 429", NEVER);
    storeFor(first, logins(50));
    start(first);
    until(() -> first.attempts.size() > 12);
    assertThat(status()).hasToString("first is retrying (HTTP 429): 50 waiting, 0 parked");

    first.script = ids -> Outcome.delivered();

    until(() -> first.delivered.size() >= 50);
    flush();
    assertThat(first.delivered).hasSize(50).doesNotHaveDuplicates();
    assertThat(tracker.status().state()).isEqualTo(TrackerStatus.State.UP);
  }

  @Test
  void waitsAboutASecondAtFirstAndNeverMoreThanThirty() {
    Duration second = Duration.ofSeconds(1);
    Breaker breaker =
        new Breaker(
            "first",
            new Tuning(1, second, 1, second, second.multipliedBy(30), NEVER, NEVER, NEVER),
            new Ledger());
    breaker.failed(Outcome.retry("down"));
    assertThat(Stream.generate(breaker::delay).limit(100).distinct())
        .hasSizeGreaterThan(10)
        .allSatisfy(delay -> assertThat(delay.toMillis()).isBetween(750L, 1250L));

    IntStream.range(0, 100).forEach(i -> breaker.failed(Outcome.retry("down")));
    assertThat(Stream.generate(breaker::delay).limit(100))
        .allSatisfy(delay -> assertThat(delay.toSeconds()).isBetween(15L, 30L));
  }

  @Test
  void splitsABatchToParkOnlyTheEventThatIsRefused() {
    try (MetaStandIn facebook = new MetaStandIn()) {
      Destination meta = facebook.destination().build();
      facebook.refuse("e13");
      storeFor(meta, logins(40));
      start(meta);
      flush();

      assertThat(facebook.eventIds()).hasSize(39).doesNotHaveDuplicates();
      assertThat(facebook.requests().size()).isLessThan(15);
      assertThat(outbox.list(Selection.parked(), 9))
          .extracting(Message::eventId, Message::reason)
          .containsExactly(tuple("e13", "refused"));
    }
  }

  @Test
  void deliversTheRestOfABatchWhoseOneEventMakesTheServiceFail() {
    first.script = ids -> ids.contains("e3") ? Outcome.retry("HTTP 500") : Outcome.delivered();
    storeFor(first, logins(8));
    start(first);

    until(() -> first.delivered.size() == 7);
    assertThat(first.delivered).doesNotContain("e3");
  }

  @Test
  void retriesAPurchaseThatGa4MayHaveCountedAndParksAnyOtherEvent() {
    try (Ga4StandIn google = new Ga4StandIn()) {
      google.failWith(500, "");
      start(google.destination().build());
      track(login("a"));
      track(Event.of("purchase").with("transaction_id", "1"));
      until(
          () ->
              tracker.status().count(Kind.PARKED, "maybe_counted") == 1
                  && tracker.status().count(Kind.RETRIED) > 0);

      google.recover();
      flush();
      assertThat(google.events())
          .extracting(event -> event.path("name").asText())
          .containsExactly("purchase");

      outbox.retry(Selection.parked());
      flush();
      assertThat(google.events()).hasSize(2);
    }
  }

  @Test
  void takesAnExceptionFromSendAsUncertain() {
    first.script =
        ids -> {
          throw new IllegalStateException("about buyer 42");
        };
    start(first);
    trackAll("a");
    flush();

    assertThat(outbox.list(Selection.parked().withReason("maybe_counted"), 9).get(0).detail())
        .contains("IllegalStateException")
        .doesNotContain("buyer");
  }

  @Test
  void parksWhatGrowsTooOldInAnOutage() {
    try (Ga4StandIn google = new Ga4StandIn()) {
      google.failWith(503, "");
      start(google.destination().build());
      trackAll("a");
      until(() -> status().state() == State.RETRYING);

      clock.advance(Duration.ofHours(73));
      flush();

      assertThat(tracker.status().count(Kind.PARKED, "too_old")).isEqualTo(1);
      assertThat(status().backlog()).isEqualTo(Backlog.of(0, 1));
    }
  }

  @Test
  void pausesOnABadTokenAndKeepsTheEvents() {
    try (MetaStandIn facebook = new MetaStandIn()) {
      facebook.failWith(400, MetaStandIn.error(190, 463));
      start(facebook.destination().build());
      trackAll("a", "b");
      until(() -> status().state() == State.PAUSED);

      assertThat(tracker.status().state()).isEqualTo(TrackerStatus.State.DEGRADED);
      assertThat(status().problem()).contains("access token");
      assertThat(status().backlog()).isEqualTo(Backlog.of(2, 0));

      facebook.recover();
      flush();
      assertThat(facebook.eventIds()).containsExactlyInAnyOrder("a", "b");
    }
  }

  @Test
  void upgradesAnOldPayloadAndParksOneFromANewerVersion() {
    Scripted secondVersion =
        new Scripted("first") {
          @Override
          public int payloadVersion() {
            return 2;
          }

          @Override
          public String upgrade(String payload, int version) {
            return payload + " from " + version;
          }
        };
    Message.Builder message = Message.builder("first", "login", "a", "a");
    outbox.add(
        List.of(
            Submission.of("key", List.of(message.version(1).build(), message.version(3).build()))),
        clock.instant());
    start(secondVersion);
    trackAll("b");
    flush();

    assertThat(secondVersion.delivered).containsExactlyInAnyOrder("a from 1", "b");
    assertThat(tracker.status().count(Kind.PARKED, "unreadable")).isEqualTo(1);
  }
}
