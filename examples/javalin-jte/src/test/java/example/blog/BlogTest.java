package example.blog;

import static dev.colophon.testkit.PageAssert.assertThatPage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.page.Colophon;
import dev.colophon.prismic.Prismic;
import dev.colophon.testing.CmsStandIn;
import dev.colophon.testkit.Collector;
import dev.colophon.testkit.WebhookCall;
import io.javalin.Javalin;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BlogTest {
  private static final String POST =
      """
      {"results": [{"id": "d1", "uid": "tea", "type": "post", "data": {
        "title": "Thé & <b>cake</b>", "body": [{"type": "paragraph", "text": "Boil the water."}]}}]}""";

  private final CmsStandIn prismic =
      new CmsStandIn()
          .answer("/api/v2", asked -> "{\"refs\": [{\"ref\": \"live\", \"isMasterRef\": true}]}")
          .answer(
              "/api/v2/documents/search",
              asked -> asked.params().get("q").contains("none") ? "{\"results\": []}" : POST);
  private final ContentClient cms =
      Prismic.client("blog", ClientOptions.builder().endpoint(prismic.url("")).build());
  @RegisterExtension final Collector google = Collector.start();
  private final Tracker tracker = Tracker.builder().destination(google.ga4()).build();
  private final Javalin server =
      new Blog(
              cms,
              Colophon.builder().gtm("GTM-ABC123").build(),
              WebhookReceiver.builder(Prismic.webhook("secret"), tracker).completeWith(cms).build())
          .server()
          .start("127.0.0.1", 0);

  @AfterEach
  void stop() {
    server.stop();
    tracker.close();
    prismic.close();
  }

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private int callWebhook(String secret) throws Exception {
    HttpRequest call =
        WebhookCall.publish(Prismic.webhook(secret), "d1")
            .toHttp(to("/webhooks/prismic").build().uri());
    return HttpClient.newHttpClient()
        .send(call, HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }

  @Test
  void aPostHasItsTextAndItsTags() throws Exception {
    assertThat(send(to("/")).body()).contains("href=\"/posts/tea\"", "GTM-ABC123");
    String post = send(to("/posts/tea")).body();

    assertThat(post)
        .contains("<h1>Thé &amp; &lt;b&gt;cake", "<p>Boil the water.</p>")
        .doesNotContain("<b>");
    assertThatPage(post)
        .passesAudit()
        .pushes("content_view", "gtm.js")
        .at("content_view")
        .sees("content.title", "Thé & <b>cake</b>")
        .sees("content.wordCount", 3);
  }

  @Test
  void aPreviewIsNotTracked() throws Exception {
    HttpResponse<String> page = send(to("/posts/tea").header("Cookie", "io.prismic.preview=draft"));

    assertThat(prismic.last().params()).containsEntry("ref", "draft");
    assertThat(page.body()).contains("Boil the water.").doesNotContain("GTM-ABC123");
    assertThatPage(page.body()).pushesNothing();
  }

  @Test
  void aMissingPostAndARefusingCmsHaveTheirOwnStatus() throws Exception {
    assertThat(send(to("/posts/none")).statusCode()).isEqualTo(404);
    prismic.next(401, "");
    assertThat(send(to("/posts/tea")).statusCode()).isEqualTo(502);
  }

  @Test
  void aPublicationReachesGa4WithItsTitle() throws Exception {
    assertThat(callWebhook("wrong")).isEqualTo(401);
    assertThat(callWebhook("secret")).isEqualTo(200);

    assertThat(tracker.flush(Duration.ofSeconds(20))).isTrue();
    assertThat(google.hits()).hasSize(1);
    assertThat(google.await("content_event").params())
        .containsEntry("action", "publish")
        .containsEntry("content_title", "Thé & <b>cake</b>");
  }
}
