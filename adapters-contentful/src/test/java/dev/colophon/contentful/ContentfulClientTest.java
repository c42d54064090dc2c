package dev.colophon.contentful;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.JsonInput;
import dev.colophon.testing.ClientContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContentfulClientTest extends ClientContract {
  @BeforeEach
  void answerAsContentful() {
    cms.answer("/spaces/s1/environments/master/entries", asked -> entries(asked.params()));
  }

  private static String entries(Map<String, String> params) {
    List<Post> posts = matching(params.get("sys.id"), params.get("fields.slug"));
    List<?> items =
        posts.stream()
            .skip(Long.parseLong(params.getOrDefault("skip", "0")))
            .limit(Long.parseLong(params.get("limit")))
            .map(
                post ->
                    Map.of(
                        "sys", Map.of("type", "Entry", "id", post.id(), "locale", "en-US"),
                        "fields", Map.of("title", post.title(), "slug", post.slug())))
            .toList();
    return json(Map.of("sys", Map.of("type", "Array"), "total", posts.size(), "items", items));
  }

  @Override
  protected ContentClient client(ClientOptions options) {
    return Contentful.client("s1", options);
  }

  @Override
  protected String type() {
    return "blogPost";
  }

  @Override
  protected String error(String message) {
    return json(Map.of("sys", Map.of("type", "Error", "id", "Refused"), "message", message));
  }

  @Override
  protected String rateLimitHeader() {
    return "x-contentful-ratelimit-reset";
  }

  @Test
  void eachApiHasItsOwnHostInEachRegion() {
    Query query = Query.byId("id1");

    assertThat(usualUrl(ClientOptions.builder(), query))
        .isEqualTo("https://cdn.contentful.com/spaces/s1/environments/master/entries");
    assertThat(usualUrl(ClientOptions.builder().environment("qa"), query.preview(true)))
        .isEqualTo("https://preview.contentful.com/spaces/s1/environments/qa/entries");
    assertThat(
            usualUrl(
                ClientOptions.builder().endpoint("https://cdn.eu.contentful.com"),
                Query.graphQl("{a}")))
        .isEqualTo("https://graphql.eu.contentful.com/content/v1/spaces/s1/environments/master");
  }

  @Test
  void aPreviewHasItsOwnTokenAndIsReadAsOne() {
    Answer answer =
        client(options().previewToken("for-drafts").build())
            .fetch(Query.byId("id1").preview(true).locale("de_de"));

    assertThat(cms.last().header("Authorization")).isEqualTo("Bearer for-drafts");
    assertThat(cms.last().params()).containsEntry("locale", "de-DE").containsEntry("include", "2");
    assertThat(answer.first().status()).isEqualTo(Status.DRAFT);
  }

  @Test
  void theSlugIsSoughtInTheFieldThatTheMappingNames() {
    ReadOptions mapped = ReadOptions.builder().field(type(), "slug", "handle").build();

    client(options().readOptions(mapped).build()).fetch(Query.bySlug(type(), "a"));

    assertThat(cms.last().params())
        .containsEntry("fields.handle", "a")
        .containsEntry("content_type", type());
  }

  @Test
  void anOwnQueryGetsTheVariablesItUsesAndKeepsPartialData() {
    cms.answer(
        "/content/v1/spaces/s1/environments/master",
        asked ->
            """
        {"data": {"blogPost": {"sys": {"id": "id1"}, "author": null}}, "errors": [{"message": "Dead link"}]}""");

    Answer answer =
        client()
            .fetch(
                Query.graphQl(
                        "query($id: String!, $preview: Boolean) { blogPost(id: $id, preview: $preview) { sys { id } } }")
                    .with("id", "id1")
                    .locale("de")
                    .preview(true));

    assertThat(JsonInput.readOne(cms.last().body()).path("variables"))
        .hasToString("{\"preview\":true,\"id\":\"id1\"}");
    assertThat(answer.first().id()).isEqualTo("id1");
    assertThat(answer.warnings()).singleElement().asString().contains("Dead link");
  }
}
