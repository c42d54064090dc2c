package dev.colophon.hygraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.ReadOptions;
import dev.colophon.hygraph.internal.HygraphAdapter;
import dev.colophon.internal.JsonInput;
import dev.colophon.testing.ClientContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HygraphClientTest extends ClientContract {
  @BeforeEach
  void answerAsHygraph() {
    cms.answer("/", asked -> entries(JsonInput.readOne(asked.body()).path("variables")));
  }

  private static String entries(JsonNode variables) {
    List<?> edges =
        matching(variables.path("id").textValue(), variables.path("slug").textValue()).stream()
            .skip(variables.path("skip").asInt())
            .limit(variables.path("first").asInt(1))
            .map(post -> Map.of("node", Map.of("id", post.id(), "title", post.title())))
            .toList();
    return json(
        Map.of(
            "data",
            Map.of("page", Map.of("edges", edges, "aggregate", Map.of("count", POSTS.size())))));
  }

  @Override
  protected ContentClient client(ClientOptions options) {
    return Hygraph.client("https://hygraph.example/content/p/master", options);
  }

  @Override
  protected ClientOptions.Builder options() {
    return super.options().select("title");
  }

  @Override
  protected String type() {
    return "Post";
  }

  @Override
  protected String error(String message) {
    return json(Map.of("errors", List.of(Map.of("message", message))));
  }

  @Test
  void theEnvironmentIsTheEndOfTheEndpoint() {
    assertThat(
            usualUrl(
                options().endpoint(cms.url("/v2/p1/master")).environment("qa"),
                Query.graphQl("{a}")))
        .isEqualTo(cms.url("/v2/p1/qa"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HygraphAdapter().client(Map.of(), ClientOptions.defaults()))
        .withMessageContaining("needs an endpoint");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hygraph.client("hygraph.example", ClientOptions.defaults()))
        .withMessageContaining("http or https URL");
  }

  @Test
  void headersChooseTheStageAndTheLocales() {
    ContentClient client =
        client(options().readOptions(ReadOptions.builder().defaultLocale("en").build()).build());

    client.fetch(Query.list(type()));
    assertThat(cms.last().header("gcms-stage")).isEqualTo("PUBLISHED");
    assertThat(cms.last().header("gcms-locales")).isNull();

    client.fetch(Query.list(type()).preview(true).locale("de-DE"));
    assertThat(cms.last().header("gcms-stage")).isEqualTo("DRAFT");
    assertThat(cms.last().header("gcms-locales")).isEqualTo("de_DE,en");
  }

  @Test
  void aPageIsNoLargerThanHygraphAllows() {
    client().fetch(Query.list(type()).pageSize(1000).page(2));

    assertThat(JsonInput.readOne(cms.last().body()).at("/variables/first").asInt()).isEqualTo(100);
    assertThat(JsonInput.readOne(cms.last().body()).at("/variables/skip").asInt()).isEqualTo(100);
  }
}
