package dev.colophon.cli;

import static dev.colophon.cli.ServerProcess.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.contentful.Contentful;
import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import dev.colophon.webhook.WebhookRequest;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ServeTest extends CommandTestBase {
  private static final String KEY = "the-api-key";
  private static final String SECRET = "the-webhook-secret";

  private final Ga4StandIn google = new Ga4StandIn();
  private final MetaStandIn facebook = new MetaStandIn();

  @AfterEach
  void stop() {
    google.close();
    facebook.close();
  }

  private void configure(String more) throws IOException {
    write(
        "colophon.yml",
        ServerProcess.destinations(google, facebook)
            + "server: {api-key: %s}\nsources: {blog: {cms: contentful, webhook-secret: %s}}\n"
                .formatted(KEY, SECRET)
            + more,
        UTF_8);
  }

  private static String purchase(String id) {
    return """
        {"name": "purchase", "id": "%s", "params": {"transaction_id": "%s", "currency": "EUR", "value": 5, "items": [{"item_id": "A1"}]}, \
        "visitor": {"url": "https://shop.example/", "userAgent": "Firefox", "userId": "u1", "customer": {"email": "buyer@example.com"}}}
        """
        .formatted(id, id);
  }

  private static WebhookRequest publish(String path, String id) {
    return Contentful.webhook(SECRET)
        .sign(
            WebhookRequest.builder("POST", path)
                .header("Content-Type", "application/vnd.contentful.management.v1+json")
                .header("X-Contentful-Topic", "ContentManagement.Entry.publish")
                .body(
                    ("{\"sys\": {\"type\": \"Entry\", \"id\": \""
                            + id
                            + "\"}, \"fields\": {\"title\": {\"en-US\": \"Thé\"}}}")
                        .getBytes(UTF_8))
                .build());
  }

  private List<String> atGa4(String param) {
    return google.events().stream()
        .map(event -> event.path("params").path(param).textValue())
        .filter(Objects::nonNull)
        .toList();
  }

  @Test
  void deliversEveryAcceptedEventAfterSigkillInAnOutage() throws Exception {
    configure("delivery: {batch-delay: 10ms}");
    google.failWith(503, "");
    CompletableFuture<Boolean> killed = new CompletableFuture<>();
    facebook.failWith(exchange -> killed.join());
    Set<String> accepted = ConcurrentHashMap.newKeySet();
    ExecutorService callers = Executors.newFixedThreadPool(4);

    try (ServerProcess first = new ServerProcess(folder)) {
      assertThat(first.send(publish("/webhooks/blog", "entry")).statusCode()).isEqualTo(200);
      for (int caller = 0; caller < 4; caller++) {
        callers.execute(() -> postUntilItDies(first, accepted));
      }
      until(
          () ->
              accepted.size() >= 200
                  && !google.requests().isEmpty()
                  && !facebook.requests().isEmpty());
    } finally {
      callers.shutdown();
      killed.complete(true);
    }
    assertThat(callers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    assertThat(google.events()).isEmpty();
    assertThat(facebook.events()).isEmpty();
    google.recover();
    facebook.recover();

    try (ServerProcess second = new ServerProcess(folder)) {
      until(() -> run("", "outbox status").out().startsWith("{\"waiting\":0,\"parked\":0"));

      assertThat(atGa4("transaction_id")).containsAll(accepted);
      assertThat(facebook.eventIds()).containsAll(accepted);
      assertThat(atGa4("content_title")).containsExactly("Thé");
      assertThat(google.violations()).isEmpty();
      assertThat(facebook.violations()).isEmpty();
      assertThat(second.send(publish("/webhooks/blog", "entry")).body())
          .contains("\"duplicates\":1");
    }
  }

  private static void postUntilItDies(ServerProcess server, Set<String> accepted) {
    try {
      while (server.process.isAlive()) {
        String id = UUID.randomUUID().toString();
        if (server.postEvents(KEY, purchase(id)).statusCode() == 200) {
          accepted.add(id);
        }
      }
    } catch (IOException | InterruptedException killed) {
      // The call that was cut off was not accepted.
    }
  }

  @Test
  void answersEachRouteAndDrainsOnSigterm() throws Exception {
    configure("limits: {request-size: 2KB}\ndelivery: {batch-delay: 1h}");
    try (ServerProcess server = new ServerProcess(folder)) {
      assertThat(server.url).startsWith("http://127.0.0.1:");
      assertThat(server.get("/health").body()).startsWith("{\"status\":\"up\"");

      assertThat(server.send(publish("/webhooks/blog?site=a%20b", "entry")).statusCode())
          .isEqualTo(200);
      assertThat(
              server
                  .send(publish("/webhooks/blog", "a").toBuilder().body(new byte[1]).build())
                  .statusCode())
          .isEqualTo(401);
      assertThat(server.send(publish("/webhooks/blog", "a".repeat(3000))).statusCode())
          .isEqualTo(413);
      assertThat(server.send(publish("/webhooks/other", "a")).statusCode()).isEqualTo(404);
      assertThat(server.get("/webhooks/blog").statusCode()).isEqualTo(405);

      assertThat(server.postEvents("wrong", purchase("x")).statusCode()).isEqualTo(401);
      assertThat(server.postEvents(KEY, purchase("a") + purchase("b")).statusCode()).isEqualTo(200);
      assertThat(server.postEvents(KEY, "[" + purchase("b") + "," + purchase("c") + "]").body())
          .containsSubsequence("duplicate", "stored");
      assertThat(server.postEvents(KEY, purchase("x") + "{}"))
          .extracting(HttpResponse::statusCode, HttpResponse::body)
          .containsExactly(400, "{\"error\":\"line 2: name: is missing\"}");
      assertThat(server.postEvents(KEY, "{\"name\": \"purchase\"}").statusCode()).isEqualTo(422);
      assertThat(server.get("/metrics").body())
          .contains(
              "colophon_events_total{destination=\"\",outcome=\"stored\",reason=\"\"} 4",
              "colophon_events_total{destination=\"ga4\",outcome=\"dropped\",reason=\"invalid\"} 1",
              "colophon_outbox_up 1",
              "colophon_requests_total{route=\"webhooks/blog\",status=\"401\"} 1");

      server.process.destroy();
      assertThat(server.process.waitFor(1, TimeUnit.MINUTES)).isTrue();

      assertThat(facebook.eventIds()).containsExactlyInAnyOrder("a", "b", "c");
      assertThat(google.events()).hasSize(4);
      assertThat(server.output())
          .endsWith("stopped\n")
          .doesNotContain(KEY, SECRET, "buyer", "\tat ");
    }
  }

  @Test
  void showsABadTokenInTheHealthCheckAndGoesOnStoring() throws Exception {
    configure("delivery: {batch-delay: 0s}");
    facebook.failWith(400, MetaStandIn.error(190, 0));
    try (ServerProcess server = new ServerProcess(folder)) {
      server.postEvents(KEY, purchase("a"));
      until(
          () ->
              server
                  .get("/health")
                  .body()
                  .contains("\"meta\":{\"state\":\"paused\",\"problem\":\"error 190"));

      assertThat(server.get("/health").statusCode()).isEqualTo(200);
      assertThat(server.get("/metrics").body())
          .contains(
              "colophon_destination_state{destination=\"meta\",state=\"paused\"} 1",
              "colophon_outbox_waiting{destination=\"meta\"} 1");
      assertThat(server.postEvents(KEY, purchase("b")).statusCode()).isEqualTo(200);
      until(() -> google.events().size() == 2);
      assertThat(server.output())
          .contains("meta is paused")
          .doesNotContain(MetaStandIn.ACCESS_TOKEN);
    }
  }

  @Test
  void printsRequestsInADryRunAndKeepsEventsOffWithNoKey() throws Exception {
    write(
        "colophon.yml",
        "sources: {contentful: {webhook-secret: " + SECRET + "}}\ndelivery: {batch-delay: 0s}",
        UTF_8);
    try (ServerProcess server = new ServerProcess(folder, "--dry-run", "--ga4", "G-TEST123456")) {
      assertThat(server.postEvents("any", purchase("a")).statusCode()).isEqualTo(404);
      server.send(publish("/webhooks/contentful", "entry"));

      until(() -> server.output().contains("\"name\":\"content_event\""));
      assertThat(folder.resolve("colophon.db")).doesNotExist();
    }
  }

  @Test
  void doesNotStartWithoutAWebhookSecretOrAFreePort() throws IOException {
    write("colophon.yml", "sources: {sanity: {locale: de}}", UTF_8);
    run("", "serve --dry-run --ga4 G-TEST123456 --port 0")
        .failedWith(2, "sources.sanity.webhook-secret: is missing");

    configure("");
    run("", "serve --port " + URI.create(google.url()).getPort())
        .failedWith(1, "cannot listen on 127.0.0.1");
  }
}
