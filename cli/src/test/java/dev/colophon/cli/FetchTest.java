package dev.colophon.cli;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import dev.colophon.testing.CmsStandIn;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
        """.formatted(cms.url("")),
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
    Result result = run("", "fetch --source contentful --type post --slug tea --locale de --preview");

    assertThat(result.out()).contains("\"status\":\"draft\"");
    assertThat(cms.last().params()).containsEntry("fields.slug", "tea").containsEntry("locale", "de");
  }

  @Test
  void saysWhyThereIsNothing() {
    cms.next(200, "{\"sys\": {\"type\": \"Array\"}, \"items\": []}")
        .next(401, "{\"sys\": {\"type\": \"Error\", \"id\": \"AccessTokenInvalid\"}}");

    run("", "fetch --cms contentful --id gone").failedWith(1, "no entry has the id \"gone\"");
    run("", "fetch --cms contentful --id a").failedWith(1, "Contentful answered 401: AccessTokenInvalid");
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
  void aKeyOfAnotherCmsIsUnknown() throws IOException {
    write("colophon.yml", "sources: {prismic: {space-id: s1}}", UTF_8);

    run("", "fetch --cms prismic --id a").failedWith(2, "unknown key \"space-id\"");
  }
}
