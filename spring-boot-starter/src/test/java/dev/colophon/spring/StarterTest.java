package dev.colophon.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.http.HttpReply;
import dev.colophon.page.Colophon;
import dev.colophon.page.RuntimeFile;
import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.WebhookRequest;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs on Boot 3.5 here, and on Boot 4 in the module spring-boot-4-test. */
class StarterTest {
  private static final List<String> SENT = new CopyOnWriteArrayList<>();
  private static ConfigurableApplicationContext site;

  private final HttpClient browser =
      HttpClient.newBuilder()
          .cookieHandler(new CookieManager())
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  @BeforeAll
  static void start() {
    Destination ga4 =
        Ga4.builder("G-ABC123XYZ9", "secret")
            .transport(
                call -> {
                  SENT.add(call.body());
                  return HttpReply.of(204, Map.of(), new byte[0]);
                })
            .build();
    site =
        new SpringApplicationBuilder(Site.class)
            .initializers(context -> context.getBeanFactory().registerSingleton("ga4", ga4))
            .run("--spring.config.name=site", "--server.port=0", "--spring.main.banner-mode=off");
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @Test
  void eachModuleRunsItsOwnBoot() {
    assertThat(SpringBootVersion.getVersion())
        .startsWith(Path.of("").toAbsolutePath().endsWith("spring-boot-4-test") ? "4." : "3.5.");
  }

  @Test
  void contentInTheModelIsEnough() throws Exception {
    assertThat(get("/plain").body())
        .contains("GTM-ABC123", "Rye bread")
        .containsOnlyOnce("data-colophon=\"page\"");
  }

  @Test
  void ofSeveralEntriesOnlyTheOneNamedContentIsThePages() throws Exception {
    assertThat(get("/later").body()).contains("Rye bread").doesNotContain("Spelt");
    assertThat(get("/two").body()).contains("GTM-ABC123").doesNotContain("Rye bread", "Spelt");
  }

  @Test
  void theDialectPlacesTheSnippets() throws Exception {
    assertThat(get("/placed").body())
        .containsSubsequence("Rye bread", "<title>", "<noscript>", "<p data-colophon-block=")
        .containsOnlyOnce("<noscript>");
  }

  @Test
  void bootsErrorPageIsTagged() throws Exception {
    HttpResponse<String> page = get("/nowhere");

    assertThat(page.statusCode()).isEqualTo(404);
    assertThat(page.body()).contains("GTM-ABC123");
  }

  @Test
  void anExceptionHandlersPageIsTaggedWithoutThePageThatFailed() throws Exception {
    assertThat(get("/fails").body()).contains("GTM-ABC123").doesNotContain("Rye bread");
  }

  @ParameterizedTest
  @ValueSource(ints = {7_000, 8_100, 20_000, 32_000, 100_000})
  void aPageOfAnySizeKeepsSpringSecuritysHeaders(int length) throws Exception {
    HttpResponse<String> page = get("/sized/" + length);

    assertThat(page.body()).contains("GTM-ABC123");
    assertThat(page.headers().firstValue("X-Frame-Options")).hasValue("DENY");
  }

  @Test
  void anEventIsSentCountedAndFlashedOnce() throws Exception {
    assertThat(get("/join").body()).contains("member-7");
    assertThat(get("/plain").body()).doesNotContain("member-7");
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () -> {
              assertThat(SENT).anyMatch(body -> body.contains("sign_up"));
              assertThat(
                      json(
                          "/actuator/metrics/colophon.events?tag=outcome:delivered&tag=destination:ga4"))
                  .containsPattern("\"value\":[1-9]");
            });
  }

  @Test
  void healthNamesEachDestination() throws Exception {
    assertThat(json("/actuator/health/colophon"))
        .contains("\"status\":\"UP\"", "\"ga4\"", "\"waiting\"");
    assertThat(json("/actuator/metrics/colophon.outbox.parked?tag=destination:ga4"))
        .contains("\"value\":0");
  }

  @Test
  void theRuntimesFileNeedsNoLogin() throws Exception {
    RuntimeFile file = site.getBean(Colophon.class).runtimeFile();

    assertThat(get(file.url()).body()).isEqualTo(file.script());
  }

  @Test
  void aSignedCallPassesSpringSecurityAndBecomesAnApplicationEvent() throws Exception {
    byte[] body = "{\"_id\":\"rye\",\"_type\":\"post\",\"_rev\":\"1\"}".getBytes(UTF_8);
    HttpRequest.Builder call =
        request("/webhooks/sanity").POST(HttpRequest.BodyPublishers.ofByteArray(body));

    assertThat(send(call).statusCode()).isEqualTo(401);
    Sanity.webhook("a-secret")
        .sign(
            WebhookRequest.builder("POST", "/webhooks/sanity")
                .header("sanity-operation", "update")
                .body(body)
                .build())
        .headers()
        .forEach(call::header);
    assertThat(send(call).statusCode()).isEqualTo(200);
    assertThat(send(call).body()).contains("\"duplicates\":1");
    assertThat(site.getBean(Site.class).changes)
        .singleElement()
        .extracting(change -> change.content().id())
        .isEqualTo("rye");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/plain", "/webhooks/other", "/webhooks/sanity/more"})
  void otherPathsStayProtected(String path) throws Exception {
    assertThat(send(request(path).POST(HttpRequest.BodyPublishers.noBody())).statusCode())
        .isEqualTo(403);
  }

  private HttpResponse<String> get(String path) throws Exception {
    return send(request(path).header("Accept", "text/html"));
  }

  private String json(String path) throws Exception {
    return send(request(path)).body();
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(
        URI.create(
            "http://127.0.0.1:" + site.getEnvironment().getProperty("local.server.port") + path));
  }
}
