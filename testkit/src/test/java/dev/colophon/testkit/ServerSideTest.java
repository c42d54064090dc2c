package dev.colophon.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.adapter.Adapter;
import dev.colophon.delivery.Count;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.delivery.WebhookResponse;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.TrackingPlan;
import dev.colophon.event.Visitor;
import dev.colophon.testing.internal.Loopback;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ServerSideTest {
  private static final TrackingPlan PLAN = TrackingPlan.builder().use("search").build();

  @RegisterExtension static final Collector COLLECTOR = Collector.start();
  @RegisterExtension final Recorder recorder = Recorder.start(PLAN);

  @Test
  void theRecorderHasEachEventWithNoWaiting() {
    var unused = recorder.tracker().track(Events.search("rye"));

    assertThat(recorder.only("search").params()).containsEntry("search_term", "rye");
    assertThatThrownBy(() -> recorder.only("login")).isInstanceOf(AssertionError.class);
  }

  @Test
  void anEventThatBreaksThePlanFailsItsTest() {
    Recorder strict = Recorder.start(PLAN);
    var unused = strict.tracker().track(Event.of("search"));

    assertThatThrownBy(() -> strict.afterEach(null))
        .hasMessageContaining("search: search_term is required");
  }

  @Test
  void inProductionItIsCountedAndSent() throws Exception {
    try (Tracker tracker =
        Tracker.builder()
            .destination(COLLECTOR.ga4())
            .plan(PLAN)
            .batchDelay(Duration.ZERO)
            .build()) {
      assertThat(tracker.track(Events.login("email")).get().notes())
          .anyMatch(note -> note.startsWith("plan: unknown event"));
      assertThat(COLLECTOR.await("login").params()).containsEntry("method", "email");
      assertThat(tracker.status().count(Count.Kind.OFF_PLAN)).isOne();
    }
  }

  @Test
  void theCollectorTakesBothVendorsAfterAnOutage() throws Exception {
    Visitor visitor =
        Visitor.builder()
            .clientId("1.2")
            .userId("u1")
            .ip("203.0.113.7")
            .userAgent("Test")
            .url("https://shop.example/")
            .build();
    COLLECTOR.answerWith(503);
    try (Tracker tracker =
        Tracker.builder()
            .destination(COLLECTOR.ga4())
            .destination(COLLECTOR.meta())
            .batchDelay(Duration.ZERO)
            .firstRetry(Duration.ofMillis(10))
            .longestRetry(Duration.ofMillis(20))
            .build()) {
      assertThat(tracker.track(Events.search("rye").by(visitor)).get().problems()).isEmpty();
      assertThat(tracker.flush(Duration.ofMillis(200))).isFalse();
      assertThat(COLLECTOR.hits()).isEmpty();
      COLLECTOR.answerWith(200);

      assertThat(COLLECTOR.await("search").context()).containsEntry("client_id", "1.2");
      assertThat(COLLECTOR.await("Search").params()).containsEntry("search_string", "rye");
    }
  }

  static Stream<Webhook> webhooks() {
    return ServiceLoader.load(Adapter.class).stream()
        .map(adapter -> adapter.get().webhook(WebhookOptions.builder("a-secret").build()))
        .filter(Objects::nonNull);
  }

  @ParameterizedTest
  @MethodSource("webhooks")
  void eachCmsTakesItsSampleOverHttp(Webhook webhook) throws Exception {
    WebhookReceiver receiver = WebhookReceiver.of(webhook, recorder.tracker());
    try (Loopback site = new Loopback()) {
      site.route(
          "/hook",
          exchange -> {
            WebhookResponse reply =
                receiver.receive(
                    WebhookRequest.builder("POST", exchange.getRequestURI().toString())
                        .headers(exchange.getRequestHeaders())
                        .body(exchange.getRequestBody().readAllBytes())
                        .build());
            Loopback.reply(exchange, reply.status(), "application/json", reply.body());
          });

      HttpResponse<String> response =
          HttpClient.newHttpClient()
              .send(
                  WebhookCall.publish(webhook, "42")
                      .toHttp(URI.create(site.url("/hook?site=blog"))),
                  HttpResponse.BodyHandlers.ofString());

      assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    }
    Event first = recorder.only("content_event");
    assertThat(first.params())
        .containsEntry("content_id", "42")
        .containsEntry("content_source", webhook.source());
    assertThat(first.params().get("action")).isIn("publish", "update");

    receiver.receive(WebhookCall.publish(webhook, "42").toRequest("/hook"));
    assertThat(recorder.events()).extracting(Event::id).hasSize(2).doesNotHaveDuplicates();
  }
}
