package dev.colophon.sanity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.internal.JsonInput;
import dev.colophon.testing.ClientContract;
import dev.colophon.testing.CmsStandIn;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SanityClientTest extends ClientContract {
  @BeforeEach
  void answerAsSanity() {
    cms.answer("/v2025-02-19/data/query/production", SanityClientTest::result);
  }

  private static String result(CmsStandIn.Asked asked) {
    Function<String, String> param =
        name -> JsonInput.readOne(asked.params().getOrDefault("$" + name, "null")).textValue();
    List<?> documents =
        matching(param.apply("id"), param.apply("slug")).stream()
            .map(post -> Map.of("_id", post.id(), "_type", "post", "title", post.title()))
            .toList();
    if (!asked.params().containsKey("$start")) {
      return "{\"result\":" + json(documents.isEmpty() ? null : documents.get(0)) + "}";
    }
    List<?> page =
        documents.stream()
            .limit(Long.parseLong(asked.params().get("$end")))
            .skip(Long.parseLong(asked.params().get("$start")))
            .toList();
    return json(Map.of("result", Map.of("entries", page, "total", documents.size())));
  }

  @Override
  protected ContentClient client(ClientOptions options) {
    return Sanity.client("p1", "production", options);
  }

  @Override
  protected String type() {
    return "post";
  }

  @Override
  protected String error(String message) {
    return json(Map.of("error", Map.of("type", "queryParseError", "description", message)));
  }

  @Test
  void draftsAndFreshEntriesAvoidTheCdn() {
    Query query = Query.byId("id1");

    assertThat(usualUrl(ClientOptions.builder(), query))
        .isEqualTo("https://p1.apicdn.sanity.io/v2025-02-19/data/query/production");
    assertThat(usualUrl(ClientOptions.builder(), query.preview(true)))
        .startsWith("https://p1.api.sanity.io/");
    assertThat(usualUrl(ClientOptions.builder(), query.fresh(true)))
        .startsWith("https://p1.api.sanity.io/");
    assertThat(usualUrl(ClientOptions.builder(), Query.graphQl("{a}")))
        .endsWith("/v2025-02-19/graphql/production/default");
  }

  @Test
  void alwaysNamesThePerspective() {
    client().fetch(Query.byId("id1"));
    client().fetch(Query.byId("id1").preview(true));

    assertThat(cms.asked())
        .extracting(asked -> asked.params().get("perspective"))
        .containsExactly("published", "drafts");
  }

  @Test
  void valuesAreParametersInJson() {
    client().fetch(Query.bySlug("post", "post-1").locale("pt-BR"));

    assertThat(cms.last().params())
        .containsEntry("$slug", "\"post-1\"")
        .containsEntry("$languages", "[\"pt-BR\",\"pt_BR\",\"pt\"]");
    assertThat(cms.last().params().get("query")).doesNotContain("post", "pt");
  }

  @Test
  void aLongQueryIsPosted() {
    List<String> ids = Collections.nCopies(2000, "id1");

    client().fetch(Query.groq("*[_id in $ids]").with("ids", ids));

    assertThat(cms.last().method()).isEqualTo("POST");
    assertThat(JsonInput.readOne(cms.last().body()).at("/params/ids")).hasSize(2000);
    assertThat(cms.last().params()).containsEntry("perspective", "published");
  }

  @Test
  void refusesAProjectThatWouldChangeTheHostAndDraftsWithoutAToken() {
    ClientOptions open = ClientOptions.builder().endpoint(cms.url("")).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sanity.client("a.example/", "production", open));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client(open).fetch(Query.byId("id1").preview(true)))
        .withMessageContaining("token");
  }
}
