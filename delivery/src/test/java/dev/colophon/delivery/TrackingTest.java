package dev.colophon.delivery;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.Receipt.Status;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Outcome;
import dev.colophon.delivery.destination.Prepared;
import dev.colophon.delivery.destination.ServerGtm;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** From {@code track} to the outbox. */
class TrackingTest extends TrackerFixture {
  private final Scripted first = new Scripted("first");
  private final Scripted second = new Scripted("second");

  @Test
  void storesAnEventOnceForItsNameAndIdAlsoAfterARestart() {
    builder.outbox(sqlite());
    start(first);
    assertThat(track(login("a")).status()).isEqualTo(Status.STORED);
    assertThat(track(login("a")).status()).isEqualTo(Status.DUPLICATE);
    assertThat(track(Event.of("share").withId("a")).status()).isEqualTo(Status.STORED);
    flush();
    tracker.close();

    tracker = builder.outbox(sqlite()).build();
    assertThat(track(login("a")).status()).isEqualTo(Status.DUPLICATE);
    assertThat(first.delivered).containsExactly("a", "a");
  }

  @Test
  void neverMakesTheCallerWaitAndSaysWhenItsQueueIsFull() {
    CompletableFuture<Thread> entered = new CompletableFuture<>();
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    builder
        .queueSize(1)
        .interceptor(
            event -> {
              entered.complete(Thread.currentThread());
              released.join();
              return event;
            });
    start(first);

    CompletableFuture<Receipt> held = tracker.track(login("held"));
    assertThat(entered.join()).isNotSameAs(Thread.currentThread());
    CompletableFuture<Receipt> queued = tracker.track(login("queued"));

    assertThat(tracker.track(login("surplus")).getNow(null))
        .hasToString("unavailable (the tracker's queue is full)");
    assertThat(held).isNotDone();
    released.complete(true);
    assertThat(queued.join().isAccepted()).isTrue();
    assertThat(tracker.status().count(Kind.DROPPED, "queue_full")).isEqualTo(1);
  }

  @Test
  void saysWhenTheOutboxIsFullOrBroken() {
    first.script = ids -> Outcome.retry("down");
    builder.outbox(Outbox.memory(1024));
    start(first);
    trackAll("a", "b");

    assertThat(track(login("c"))).hasToString("unavailable (the outbox is full)");
    assertThat(tracker.status().problem()).isEqualTo("the outbox is full");
    tracker.close();

    Outbox broken = sqlite();
    tracker = builder.outbox(broken).build();
    broken.close();
    assertThat(track(login("c")).status()).isEqualTo(Status.UNAVAILABLE);
    assertThat(tracker.status().count(Kind.DROPPED, "outbox_failed")).isEqualTo(1);
    assertThat(tracker.status().state()).isEqualTo(TrackerStatus.State.DOWN);
  }

  @Test
  void routesAnEventToTheDestinationsThatItNames() {
    start(first, second);

    assertThat(track(login("a").to("second")).status()).isEqualTo(Status.STORED);
    assertThat(track(login("b").to("first", "third")).notes().get(0))
        .contains("unknown destination \"third\"");
    assertThat(track(login("c").to("frist")).status()).isEqualTo(Status.REFUSED);
    flush();

    assertThat(first.delivered).containsExactly("b");
    assertThat(second.delivered).containsExactly("a");
  }

  @Test
  void runsInterceptorsInTurnUntilOneDropsTheEvent() {
    builder
        .interceptor(event -> event.id().equals("drop") ? null : event.withId(event.id() + "-1"))
        .interceptor(event -> event.withId(event.id() + "-2"));
    start(first);

    assertThat(track(login("drop")).status()).isEqualTo(Status.SKIPPED);
    trackAll("a");
    flush();

    assertThat(first.delivered).containsExactly("a-1-2");
  }

  @Test
  void letsTheInterceptorChangeOrDropAnEventAndSurvivesItsFault() {
    builder.interceptor(
        event ->
            switch (event.id()) {
              case "drop" -> null;
              case "throw" -> throw new IllegalStateException("about buyer 42");
              default -> event.to("second");
            });
    start(first, second);

    assertThat(track(login("drop")).status()).isEqualTo(Status.SKIPPED);
    assertThat(track(login("throw")).toString())
        .contains("refused", "IllegalStateException")
        .doesNotContain("buyer");
    trackAll("change");
    flush();

    assertThat(first.delivered).isEmpty();
    assertThat(second.delivered).containsExactly("change");
    assertThat(tracker.status().count(Kind.SKIPPED, "interceptor")).isEqualTo(1);
  }

  @Test
  void storesAnEventForTheOthersWhenOneDestinationRefusesItOrThrows() {
    Destination faulty =
        new Scripted("faulty") {
          @Override
          public Prepared prepare(Event event, Consent consent) {
            if (event.id().equals("a")) {
              return Prepared.refused("no such event");
            }
            throw new NoClassDefFoundError();
          }
        };
    start(faulty, first);

    assertThat(track(login("a"))).hasToString("stored (faulty: no such event)");
    assertThat(track(login("b")).problems().get(0)).startsWith("faulty: prepare threw");
    assertThat(tracker.status().count(Kind.DROPPED)).isEqualTo(2);
  }

  @Test
  void decidesConsentFromTheEventTheRegionAndGlobalPrivacyControl() {
    try (Ga4StandIn google = new Ga4StandIn();
        MetaStandIn facebook = new MetaStandIn()) {
      builder.consentDefaults(
          ConsentDefaults.of(Consent.granted()).in(List.of("DE"), Consent.denied()));
      start(google.destination().build(), facebook.destination().build());
      Visitor.Builder visitor = Visitor.builder().userId("u1");

      assertThat(track(login("unknown")).status()).isEqualTo(Status.SKIPPED);
      track(login("unknown").withConsent(Consent.granted()));
      track(login("us").by(visitor.region("US").build()));
      track(login("gpc").by(visitor.gpc(true).build()));
      flush();

      assertThat(facebook.eventIds()).containsExactlyInAnyOrder("unknown", "us");
      assertThat(google.events()).hasSize(3);
      assertThat(tracker.status().count(Kind.SKIPPED, "consent")).isEqualTo(3);
    }
  }

  @Test
  void setsASlightlyFutureTimeRightAndRefusesAFarOneOrNoEvent() {
    try (MetaStandIn facebook = new MetaStandIn()) {
      start(facebook.destination().build());

      track(login("near").at(Instant.now().plusSeconds(120)));
      assertThat(track(login("far").at(Instant.now().plus(NEVER))).toString())
          .contains("refused", "future");
      assertThat(track(null).status()).isEqualTo(Status.REFUSED);
      flush();

      assertThat(facebook.eventIds()).containsExactly("near");
    }
  }

  @Test
  void writesNoSecretAndNoPlainDetailToTheOutbox() throws IOException {
    try (Ga4StandIn google = new Ga4StandIn();
        MetaStandIn facebook = new MetaStandIn()) {
      google.failWith(503, "");
      facebook.failWith(400, MetaStandIn.error(190, 0));
      builder.outbox(sqlite());
      start(
          google.destination().build(), facebook.destination().build(), ServerGtm.of(google.url()));
      Customer customer =
          Customer.builder()
              .email("buyer@example.com")
              .phone("+12025550143")
              .firstName("Givenname")
              .lastName("Familyname")
              .street("Secret Lane")
              .build();

      track(
          login("kept")
              .by(
                  Visitor.builder()
                      .userId("u1")
                      .cookies("session=private")
                      .customer(customer)
                      .build()));
      until(() -> tracker.status().count(Kind.RETRIED) >= 6);
      tracker.close();
    }

    assertThat(Files.readString(folder.resolve("outbox.db"), ISO_8859_1).toLowerCase(Locale.ROOT))
        .contains("kept", "error 190")
        .doesNotContain(
            "buyer@",
            "2025550143",
            "givenname",
            "familyname",
            "secret lane",
            "private",
            Ga4StandIn.API_SECRET,
            MetaStandIn.ACCESS_TOKEN);
  }

  @Test
  void forgetsOldKeysAndCountsParkedEventsThatExpire() {
    first.script = ids -> Outcome.refused("no");
    builder.outbox(sqlite());
    start(first);
    trackAll("a");
    flush();

    clock.advance(Duration.ofDays(20));
    untilHoursPass(() -> track(login("a")).status() == Status.STORED);
    flush();
    assertThat(tracker.status().count(Kind.EXPIRED)).isZero();

    clock.advance(Duration.ofDays(10));
    untilHoursPass(() -> tracker.status().count(Kind.EXPIRED) == 1);
    assertThat(tracker.status().destinations().get(0).backlog().parked()).isEqualTo(1);
  }

  @Test
  void deletesNoParkedEventWhenTheClockJumps() {
    first.script = ids -> Outcome.refused("no");
    start(first);
    trackAll("a");
    flush();

    clock.advance(Duration.ofDays(365));

    await()
        .during(Duration.ofMillis(2500))
        .until(() -> tracker.status().destinations().get(0).backlog().parked() == 1);
  }

  private void untilHoursPass(Callable<Boolean> condition) {
    await()
        .pollInterval(Duration.ofMillis(200))
        .atMost(LONG)
        .until(
            () -> {
              clock.advance(Duration.ofHours(1));
              return condition.call();
            });
  }

  @Test
  void isNotHealthyOnceAnErrorHasEndedASender() {
    start(
        new Scripted("greedy") {
          @Override
          public int payloadVersion() {
            if (Thread.currentThread().getName().startsWith("colophon-sender")) {
              throw new OutOfMemoryError("on purpose");
            }
            return 1;
          }
        });
    assertThat(tracker.status().state()).isEqualTo(TrackerStatus.State.UP);

    trackAll("a");

    until(() -> tracker.status().state() == TrackerStatus.State.DOWN);
    assertThat(tracker.status().problem()).contains("has died");
  }

  @Test
  void refusesABadSetUp() {
    builder.destination(first);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.destination(first))
        .withMessageContaining("two destinations");
    assertThatIllegalArgumentException().isThrownBy(() -> builder.destination(new Scripted("a:b")));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.firstRetry(Duration.ZERO));
  }
}
