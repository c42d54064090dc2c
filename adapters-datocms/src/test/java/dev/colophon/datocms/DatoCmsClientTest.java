package dev.colophon.datocms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.internal.JsonInput;
import dev.colophon.testing.ClientContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DatoCmsClientTest extends ClientContract {
  @BeforeEach
  void answerAsDatoCms() {
    cms.answer("/", asked -> records(JsonInput.readOne(asked.body()).path("variables")));
  }

  private static String records(JsonNode variables) {
    List<?> records =
        matching(variables.path("id").textValue(), variables.path("slug").textValue()).stream()
            .skip(variables.path("skip").asInt())
            .limit(variables.path("first").asInt(1))
            .map(post -> Map.of("id", post.id(), "title", post.title()))
            .toList();
    return json(
        Map.of("data", Map.of("allBlogPosts", records, "meta", Map.of("count", POSTS.size()))));
  }

  @Override
  protected ContentClient client(ClientOptions options) {
    return DatoCms.client(options);
  }

  @Override
  protected ClientOptions.Builder options() {
    return super.options().select("title");
  }

  @Override
  protected String type() {
    return "blog_post";
  }

  @Override
  protected String error(String message) {
    return json(Map.of("errors", List.of(Map.of("message", message))));
  }

  @Override
  protected String rateLimitHeader() {
    return "X-RateLimit-Reset";
  }

  @Test
  void asksTheContentDeliveryApi() {
    assertThat(usualUrl(ClientOptions.builder(), Query.graphQl("{a}")))
        .isEqualTo("https://graphql.datocms.com/");
  }

  @Test
  void headersChooseTheEnvironmentAndDrafts() {
    client().fetch(Query.list(type()));
    assertThat(cms.last().header("X-Include-Drafts")).isNull();
    assertThat(cms.last().header("X-Environment")).isNull();

    Answer answer =
        client(options().environment("qa").build())
            .fetch(Query.list(type()).preview(true).locale("pt-BR"));
    assertThat(cms.last().header("X-Include-Drafts")).isEqualTo("true");
    assertThat(cms.last().header("X-Environment")).isEqualTo("qa");
    assertThat(JsonInput.readOne(cms.last().body()).at("/variables/locale").asText())
        .isEqualTo("pt_BR");
    assertThat(answer.first().locale()).isEqualTo("pt-BR");
  }

  @Test
  void namesTheCodeOfARefusal() {
    cms.next(
        401,
        "{\"data\": [{\"id\": \"1\", \"type\": \"api_error\", \"attributes\": {\"code\": \"INVALID_ENVIRONMENT\"}}]}");

    assertThat(failure(client(), Query.list(type())))
        .hasMessage("DatoCMS answered 401: INVALID_ENVIRONMENT");
  }

  @Test
  void aTypeCannotChangeTheQuery() {
    assertThatIllegalArgumentException().isThrownBy(() -> client().fetch(Query.list("a { id } b")));
    assertThat(cms.asked()).isEmpty();
  }
}
