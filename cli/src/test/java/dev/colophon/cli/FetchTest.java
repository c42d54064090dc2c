package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.config.Settings;
import dev.colophon.delivery.Tracker;
import dev.colophon.testing.CmsStandIn;
import dev.colophon.webhook.WebhookRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FetchTest extends CommandTestBase {
  private final CmsStandIn cms =
      new CmsStandIn().answer("/spaces/s1/environments/qa/entries", FetchTest::twoPages);

  private static String twoPages(CmsStandIn.Asked asked) {
    return """
        {"sys": {"type": "Array"}, "total": 101, "items": [{"sys": {"type": "Entry", "id": "at%s"}}]}"""
        .formatted(asked.params().getOrDefault("skip", "0"));
  }

  @BeforeEach
  void configure() throws IOException {
    environment.put("CMS_TOKEN", "s3cret");
    write(
        "colophon.yml",
        """
        sources:
          contentful: {space-id: s1, environment: qa, token: "${CMS_TOKEN}", endpoint: "%s"}
        """
            .formatted(cms.url("")),
        UTF_8);
  }

  @AfterEach
  void stop() {
    cms.close();
  }

  @Test
  void printsEveryPageOfAType() {
    assertThat(run("", "fetch --cms contentful --type post").out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"id\":\"at0\""),
            line -> assertThat(line).contains("\"id\":\"at100\""));
    assertThat(cms.last().header("Authorization")).isEqualTo("Bearer s3cret");
    assertThat(run("", "fetch --cms contentful --type post --limit 1").out().lines()).hasSize(1);
  }

  @Test
  void printsOneEntry() {
    Result result =
        run("", "fetch --source contentful --type post --slug tea --locale de --preview");

    assertThat(result.out()).contains("\"status\":\"draft\"");
    assertThat(cms.last().params())
        .containsEntry("fields.slug", "tea")
        .containsEntry("locale", "de");
  }

  @Test
  void saysWhyThereIsNothing() {
    cms.next(200, "{\"sys\": {\"type\": \"Array\"}, \"items\": []}")
        .next(401, "{\"sys\": {\"type\": \"Error\", \"id\": \"AccessTokenInvalid\"}}");

    run("", "fetch --cms contentful --id gone").failedWith(1, "no entry has the id \"gone\"");
    run("", "fetch --cms contentful --id a")
        .failedWith(1, "Contentful answered 401: AccessTokenInvalid");
    run("", "fetch --cms contentful --slug a").failedWith(2, "--type");
    run("", "fetch --cms prismic --id a").failedWith(2, "sources.prismic: repository is missing");
  }

  @Test
  void onlyFetchingNeedsTheToken() {
    environment.clear();

    assertThat(run("[]", "map --cms contentful -").exitCode()).isZero();
    run("", "fetch --cms contentful --id a").failedWith(2, "CMS_TOKEN is not set");
  }

  @Test
  void aSourceCompletesItsWebhooksOnlyWhenToldTo() {
    cms.answer("/api/v2/documents/search", asked -> "{\"results\": []}");

    assertThat(eventFromPrismic(false)).contains("\"action\":\"update\"");
    assertThat(cms.asked()).isEmpty();
    assertThat(eventFromPrismic(true)).contains("\"action\":\"unpublish\"");
    assertThat(cms.last().params()).containsEntry("ref", "r2");
  }

  private String eventFromPrismic(boolean complete) {
    Map<String, ?> source =
        Map.of(
            "repository",
            "kitchen",
            "endpoint",
            cms.url(""),
            "webhook-secret",
            "s",
            "complete-webhooks",
            complete);
    Settings settings =
        Settings.of(
            Map.of(
                "sources",
                Map.of("prismic", source),
                "destinations",
                Map.of("ga4", Map.of("measurement-id", "G-ABC123XYZ9"))),
            environment);
    byte[] call =
        "{\"type\": \"api-update\", \"secret\": \"s\", \"masterRef\": \"r2\", \"documents\": [\"d1\"]}"
            .getBytes(UTF_8);
    List<String> requests = new CopyOnWriteArrayList<>();
    try (Tracker tracker = settings.delivery().dryRunTracker(requests::add).build()) {
      settings
          .delivery()
          .receivers(tracker)
          .get("prismic")
          .build()
          .receive(WebhookRequest.builder("POST", "/").body(call).build());
      assertThat(tracker.flush(Duration.ofSeconds(20))).isTrue();
    }
    return String.join("", requests);
  }

  @Test
  void aKeyOfAnotherCmsIsUnknown() throws IOException {
    write("colophon.yml", "sources: {prismic: {space-id: s1}}", UTF_8);

    run("", "fetch --cms prismic --id a").failedWith(2, "unknown key \"space-id\"");
  }
}
