package dev.colophon.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import dev.colophon.delivery.testing.internal.Postgres;
import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class WebhookReceiverTest extends TrackerFixture {
  private final Webhook sanity = Sanity.webhook("secret");
  private final List<ContentChange> heard = new CopyOnWriteArrayList<>();

  private WebhookReceiver.Builder receiver() {
    return WebhookReceiver.builder(sanity, tracker).onChange(heard::add);
  }

  private WebhookRequest call(String body) {
    return sanity.sign(
        WebhookRequest.builder("POST", "/hook")
            .header("sanity-operation", "update")
            .body(body.getBytes(UTF_8))
            .build());
  }

  private WebhookRequest update(String id) {
    return call("{\"_id\": \"" + id + "\", \"_type\": \"post\", \"title\": \"Tea\"}");
  }

  @Test
  void sendsAChangeToGa4UnderItsSourcesClientIdWithNoConsentAndNeverToMeta() {
    try (Ga4StandIn google = new Ga4StandIn();
        MetaStandIn facebook = new MetaStandIn()) {
      builder.consentDefaults(ConsentDefaults.of(Consent.denied()));
      start(google.destination().build(), facebook.destination().build());

      assertThat(receiver().build().receive(update("a")))
          .hasToString("200 {\"stored\":1,\"duplicates\":0,\"skipped\":0}");
      flush();
      receiver().build().receive(update("b"));
      receiver().name("other").build().receive(update("a"));
      flush();

      assertThat(google.events())
          .hasSize(3)
          .allMatch(event -> event.path("name").asText().equals("content_event"));
      assertThat(google.events().get(0).path("params").toString())
          .contains(
              "\"action\":\"publish\",\"content_source\":\"sanity\",\"content_type\":\"post\",\"content_id\":\"a\",\"content_stage\":\"published\",\"content_title\":\"Tea\"");
      assertThat(google.requests().stream().map(body -> body.path("client_id")).distinct())
          .hasSize(2);
      assertThat(facebook.requests()).isEmpty();
    }
  }

  @Test
  void countsACallOnceThatReachesTwoNodesOnPostgreSql() {
    String shared = Postgres.newDatabase();
    builder.outbox(Outbox.open(shared));
    start();
    try (Tracker other = builder.outbox(Outbox.open(shared)).build()) {
      assertThat(receiver().build().receive(update("a")).body()).contains("\"stored\":1");
      assertThat(WebhookReceiver.of(sanity, other).receive(update("a")).body())
          .contains("\"duplicates\":1");
    }
  }

  @Test
  void tellsTheListenerOnceAlsoAfterARestartAndWithNoDestination() {
    builder.outbox(sqlite());
    start();
    receiver().build().receive(update("a"));
    tracker.close();
    tracker = builder.outbox(sqlite()).build();

    assertThat(receiver().build().receive(update("a")))
        .hasToString("200 {\"stored\":0,\"duplicates\":1,\"skipped\":0}");
    assertThat(heard).extracting(change -> change.content().id()).containsExactly("a");
  }

  @Test
  void leavesOutDraftsUnlessAsked() {
    start();

    assertThat(receiver().build().receive(update("drafts.a")).body()).contains("\"skipped\":1");
    assertThat(heard).isEmpty();
    assertThat(tracker.status().count(Kind.SKIPPED, "draft")).isEqualTo(1);

    receiver().include(Trait.DRAFT).build().receive(update("drafts.a"));
    assertThat(heard).hasSize(1);
  }

  @Test
  void refusesWithTheStatusThatTellsTheCmsWhetherToRetry() {
    start();
    WebhookReceiver receiver = receiver().requestBytes(100).build();

    assertThat(receiver.receive(update("a").toBuilder().body(update("b").body()).build()).status())
        .isEqualTo(401);
    assertThat(receiver.receive(call("{")).status()).isEqualTo(400);
    assertThat(receiver.receive(update("a".repeat(100))).toString())
        .startsWith("413")
        .contains("100 bytes");
    tracker.close();
    assertThat(receiver.receive(update("a")).status()).isEqualTo(503);
    assertThat(heard).isEmpty();
  }

  @Test
  void tellsTheListenerOfAChangeThatIsStoredAfterThe503() {
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    builder.interceptor(event -> released.join() ? event : null);
    start();

    assertThat(receiver().storeTimeout(Duration.ofMillis(10)).build().receive(update("a")).status())
        .isEqualTo(503);
    released.complete(true);
    assertThat(receiver().build().receive(update("a")).body()).contains("\"duplicates\":1");

    until(() -> heard.size() == 1);
  }

  @Test
  void answers200AndTellsTheOthersWhenAListenerThrows() {
    start();
    WebhookReceiver receiver =
        receiver()
            .onChange(
                change -> {
                  throw new IllegalStateException();
                })
            .onChange(heard::add)
            .build();

    assertThat(receiver.receive(update("a")).status()).isEqualTo(200);
    assertThat(heard).hasSize(2);
  }
}
