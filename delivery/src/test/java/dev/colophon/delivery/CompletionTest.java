package dev.colophon.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientException;
import dev.colophon.client.ContentClient;
import dev.colophon.content.Content;
import dev.colophon.event.Event;
import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes that carry an id alone, on their way through a client. */
class CompletionTest extends TrackerFixture {
  private final Webhook webhook = Sanity.webhook("secret");
  private final List<Event> sent = new CopyOnWriteArrayList<>();
  private final Scripted out = new Scripted("out");
  private final AtomicInteger asked = new AtomicInteger();
  private volatile Supplier<String> cms = () -> document("Tea", "Test Kitchen");

  private final ContentClient client =
      query -> {
        asked.incrementAndGet();
        byte[] body = cms.get().getBytes(UTF_8);
        return Answer.builder(body, Sanity.reader().read(body)).build();
      };

  @BeforeEach
  void recordEvents() {
    builder
        .destination(out)
        .interceptor(
            event -> {
              sent.add(event);
              return event;
            });
  }

  private static String document(String title, String author) {
    return """
        {"_id": "a", "_type": "post", "_updatedAt": "2026-01-05T10:00:00Z", "title": "%s",
         "author": {"_id": "k", "name": "%s"}}"""
        .formatted(title, author);
  }

  private void fail(int status, boolean temporary) {
    cms =
        () -> {
          throw new ClientException("refused", status, temporary);
        };
  }

  private WebhookReceiver receiver() {
    return WebhookReceiver.builder(webhook, tracker).completeWith(client).build();
  }

  private WebhookRequest call(String operation, String fields) {
    return webhook.sign(
        WebhookRequest.builder("POST", "/hook")
            .header("sanity-operation", operation)
            .header("idempotency-key", operation)
            .body(("{\"_id\": \"a\"" + fields + "}").getBytes(UTF_8))
            .build());
  }

  private Content onlyContent() {
    flush();
    assertThat(out.delivered).hasSize(1);
    return sent.get(0).content();
  }

  @Test
  void answersBeforeTheCmsDoesAndCountsARepeatOnce() {
    CompletableFuture<String> slow = new CompletableFuture<>();
    cms = slow::join;
    start();

    assertThat(receiver().receive(call("update", "")).body()).contains("\"stored\":1");
    assertThat(receiver().receive(call("update", "")).body()).contains("\"duplicates\":1");
    assertThat(tracker.flush(Duration.ofMillis(20))).isFalse();
    assertThat(tracker.status().toMap())
        .containsEntry("completing", Map.of("sanity", Map.of("waiting", 1L, "parked", 0L)));
    slow.complete(document("Tea", "Test Kitchen"));

    assertThat(onlyContent().type()).isEqualTo("post");
    assertThat(sent.get(0).params()).containsEntry("content_title", "Tea");
  }

  @Test
  void namesALinkedAuthorAndKeepsWhatTheCallSaid() {
    start();

    receiver()
        .receive(
            call(
                "update",
                ", \"_type\": \"post\", \"title\": \"Then\", \"author\": {\"_ref\": \"k\"}"));

    assertThat(onlyContent().title()).isEqualTo("Then");
    assertThat(onlyContent().author().name()).isEqualTo("Test Kitchen");
  }

  @Test
  void asksNothingAboutADeletion() {
    start();

    receiver().receive(call("delete", ""));

    assertThat(onlyContent().title()).isNull();
    assertThat(asked).hasValue(0);
  }

  @Test
  void waitsForACacheThatStillHasTheOldEntry() {
    start();

    receiver().receive(call("update", ", \"_updatedAt\": \"2026-01-06T10:00:00Z\""));
    until(() -> asked.get() > 1);
    cms = () -> document("Newer", "Test Kitchen").replace("01-05", "01-06");

    assertThat(onlyContent().title()).isEqualTo("Newer");
  }

  @Test
  void goesOutAsItIsWithItsOwnTimeWhenTheCmsStaysDown() {
    fail(503, true);
    start();
    Instant stored = clock.instant();

    receiver().receive(call("update", ""));
    until(() -> asked.get() > 2);
    assertThat(sent).isEmpty();
    clock.advance(Duration.ofMinutes(5));

    assertThat(onlyContent().title()).isNull();
    assertThat(sent.get(0).time()).isBetween(stored.minusSeconds(1), stored.plusSeconds(60));
  }

  @Test
  void doesNotWaitForACmsThatRefuses() {
    fail(401, false);
    start();

    receiver().receive(call("update", ""));

    assertThat(onlyContent().title()).isNull();
    assertThat(asked).hasValue(1);
  }

  @Test
  void closingCutsACallShortAndLosesNothingFromMemory() {
    cms =
        () -> {
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
          }
          throw new ClientException("interrupted", 0, true);
        };
    builder.closeTimeout(LONG);
    start();
    receiver().receive(call("update", ""));
    until(() -> asked.get() > 0);

    tracker.close();

    assertThat(out.delivered).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDurableOutboxKeepsAChangeForTheNextStart(boolean stillHasClient) {
    fail(503, true);
    tracker = builder.outbox(sqlite()).closeTimeout(LONG).build();
    receiver().receive(call("update", ""));
    tracker.close();
    assertThat(sent).isEmpty();

    cms = () -> document("Tea", "Test Kitchen");
    tracker = builder.outbox(sqlite()).build();
    WebhookReceiver restarted = stillHasClient ? receiver() : WebhookReceiver.of(webhook, tracker);

    assertThat(restarted.receive(call("update", "")).body()).contains("\"duplicates\":1");
    assertThat(onlyContent().title()).isEqualTo(stillHasClient ? "Tea" : null);
  }
}
