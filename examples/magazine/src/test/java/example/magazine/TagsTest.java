package example.magazine;

import static dev.colophon.testkit.PageAssert.assertThatPage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.page.Colophon;
import dev.colophon.sanity.Sanity;
import dev.colophon.testkit.Collector;
import dev.colophon.testkit.WebhookCall;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Tests the magazine's tracking as you would your own site's: with the test kit, and no browser.
 */
class TagsTest {
  @RegisterExtension static final Collector GA4 = Collector.start();

  private static ConfigurableApplicationContext magazine;

  @BeforeAll
  static void start() {
    magazine =
        Magazine.start("--server.port=0", "--colophon.destinations.ga4.endpoint=" + GA4.url());
  }

  @AfterAll
  static void stop() {
    magazine.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/shop", "/search?q=coffee"})
  void eachKindOfPagePassesTheAudit(String path) throws Exception {
    assertThatPage(get(path)).pushes("page_load").passesAudit(magazine.getBean(Colophon.class));
  }

  @Test
  void aTagSeesWhatWasSearchedFor() throws Exception {
    assertThatPage(get("/search?q=coffee"))
        .at("search")
        .sees("search.term", "coffee")
        .seesNo("content.id");
  }

  @Test
  void aDraftPushesNothing() throws Exception {
    assertThatPage(get("/preview/first-tomatoes")).pushesNothing();
  }

  @Test
  void aPublicationReachesGa4() throws Exception {
    send(WebhookCall.publish(Sanity.webhook("demo-secret"), "rye").toHttp(url("/webhooks/sanity")));

    assertThat(GA4.await("content_event").params())
        .containsEntry("action", "publish")
        .containsEntry("content_id", "rye");
  }

  private static String get(String path) throws Exception {
    return send(HttpRequest.newBuilder(url(path)).build());
  }

  private static String send(HttpRequest request) throws Exception {
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).isEqualTo(200);
    return response.body();
  }

  private static URI url(String path) {
    return URI.create(
        "http://127.0.0.1:" + magazine.getEnvironment().getProperty("local.server.port") + path);
  }
}
