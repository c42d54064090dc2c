package dev.colophon.delivery.testing.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.destination.Meta;
import dev.colophon.delivery.destination.ServerGtm;
import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.Selection;
import dev.colophon.event.Event;
import dev.colophon.http.HttpReply;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Digests;
import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * What the fixtures named {@code outbox-v1} hold. Version 1 of each store wrote them, and they are
 * never edited: every later schema, payload and key must read them as this class says.
 */
public final class VersionOne {
  private static final Instant WRITTEN = Instant.parse("2026-12-21T00:00:00Z");

  private VersionOne() {}

  /** Delivers all that the outbox holds, while the same events come again, and closes it. */
  public static void assertOpensWhole(Outbox outbox) {
    assertThat(outbox.backlog())
        .isEqualTo(
            Map.of(
                "ga4", Backlog.of(1, 1),
                "meta", Backlog.of(1, 0),
                "sgtm", Backlog.of(1, 0),
                "complete:sanity", Backlog.of(1, 0)));
    assertThat(outbox.list(Selection.parked(), 9))
        .extracting(Message::eventId, Message::reason, Message::detail, Message::parkedAt)
        .containsExactly(tuple("parked-1", "refused", "HTTP 400", WRITTEN));

    Map<String, List<String>> sent = new ConcurrentHashMap<>();
    try (Tracker tracker =
        Tracker.builder()
            .destination(Ga4.builder("G-ABC123XYZ9", "secret").transport(into(sent, "ga4")).build())
            .destination(
                Meta.builder("123456789012345", "token").transport(into(sent, "meta")).build())
            .destination(
                ServerGtm.builder("https://tags.example").transport(into(sent, "sgtm")).build())
            .clock(Clock.fixed(WRITTEN.plusSeconds(60), ZoneOffset.UTC))
            .outbox(outbox)
            .build()) {
      outbox.retry(Selection.parked());
      tracker.track(Event.of("login").withId("delivered-1").at(WRITTEN).to("ga4")).join();
      Webhook sanity = Sanity.webhook("secret");
      WebhookRequest call =
          WebhookRequest.builder("POST", "/")
              .header("sanity-operation", "update")
              .header("idempotency-key", "change-1")
              .body("{\"_id\": \"rye\"}".getBytes(UTF_8))
              .build();
      assertThat(WebhookReceiver.of(sanity, tracker).receive(sanity.sign(call)).status())
          .isEqualTo(200);
      assertThat(tracker.flush(Duration.ofSeconds(60))).isTrue();
    }

    assertThat(String.join("\n", sent.get("ga4")))
        .containsOnlyOnce("\"transaction_id\":\"1042\"")
        .containsOnlyOnce("\"item_name\":\"Café crème 🍰\"")
        .containsOnlyOnce("\"name\":\"sign_up\"")
        .containsOnlyOnce("\"content_id\":\"rye\"")
        .doesNotContain("login");
    String hash = Digests.sha256Hex("buyer@example.com");
    assertThat(sent.get("meta"))
        .singleElement()
        .asString()
        .contains("\"event_id\":\"order-1042\"", hash);
    assertThat(String.join("\n", sent.get("sgtm"))).containsOnlyOnce("\"x-fb-ud-em\":\"" + hash);
  }

  private static HttpTransport into(Map<String, List<String>> sent, String name) {
    return call -> {
      sent.computeIfAbsent(name, unused -> new CopyOnWriteArrayList<>()).add(call.body());
      return HttpReply.of(200, Map.of(), "{\"events_received\":1}".getBytes(UTF_8));
    };
  }
}
