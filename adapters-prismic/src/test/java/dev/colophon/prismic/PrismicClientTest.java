package dev.colophon.prismic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.JsonInput;
import dev.colophon.testing.ClientContract;
import dev.colophon.testing.internal.Loopback;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.WebhookRequest;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrismicClientTest extends ClientContract {
  private static final String SEARCH = "/api/v2/documents/search";

  private final Loopback otherHost = new Loopback();
  private volatile String master = "ref1";

  @BeforeEach
  void answerAsPrismic() {
    cms.answer(
            "/api/v2",
            asked ->
                json(
                    Map.of(
                        "refs",
                        List.of(
                            Map.of("ref", "release"), Map.of("ref", master, "isMasterRef", true)))))
        .answer(SEARCH, asked -> results(asked.params()));
  }

  @AfterEach
  void nothingFollowedALink() {
    otherHost.close();
    assertThat(otherHost.requests()).isEmpty();
  }

  private String results(Map<String, String> params) {
    List<Post> posts = matching(value(params, "document.id"), value(params, "my.post.uid"));
    long size = Long.parseLong(params.get("pageSize"));
    List<?> page =
        posts.stream()
            .skip((Long.parseLong(params.get("page")) - 1) * size)
            .limit(size)
            .map(
                post ->
                    Map.of("id", post.id(), "type", "post", "data", Map.of("title", post.title())))
            .toList();
    String link = otherHost.url(SEARCH + "?page=2&access_token=" + URLEncoder.encode(TOKEN, UTF_8));
    return json(Map.of("results", page, "total_results_size", posts.size(), "next_page", link));
  }

  private static String value(Map<String, String> params, String path) {
    Matcher at =
        Pattern.compile("\\[at\\(" + path + ",(\"(?:[^\"\\\\]|\\\\.)*\")\\)]")
            .matcher(params.get("q"));
    return at.find() ? JsonInput.readOne(at.group(1)).textValue() : null;
  }

  private Stream<String> refsAsked() {
    return cms.asked().stream().map(asked -> asked.params().getOrDefault("ref", "(which?)"));
  }

  @Override
  protected ContentClient client(ClientOptions options) {
    return Prismic.client("kitchen", options);
  }

  @Override
  protected String type() {
    return "post";
  }

  @Override
  protected String error(String message) {
    return json(Map.of("type", "api_error", "message", message));
  }

  @Test
  void asksTheRepositorysOwnHost() {
    assertThat(usualUrl(ClientOptions.builder(), Query.byId("id1")))
        .isEqualTo("https://kitchen.cdn.prismic.io/api/v2");
  }

  @Test
  void keepsTheMasterRefUnlessAskedForFreshEntries() {
    ContentClient client = started(options());
    master = "ref2";

    client.fetch(Query.byId("id1"));
    client.fetch(Query.byId("id1").fresh(true));

    assertThat(refsAsked()).containsExactly("ref1", "(which?)", "ref2");
  }

  @Test
  void takesTheRefThatARefusalNamesOrElseAsksAgain() {
    ContentClient client = started(options());
    master = "ref3";
    cms.next(404, error("Ref not found. Master ref is: ref2")).next(410, error("Ref expired"));

    assertThat(client.fetch(Query.byId("id1")).contents()).hasSize(1);
    assertThat(refsAsked()).containsExactly("ref1", "ref2", "(which?)", "ref3");
  }

  @Test
  void aPreviewThatHasEndedGivesWayToWhatIsPublished() {
    ContentClient client = started(options());
    Query preview = Query.byId("id1").previewRef("draft-ref");

    assertThat(client.fetch(preview).isPreview()).isTrue();
    cms.next(404, error("This preview token has expired"));
    assertThat(client.fetch(preview).isPreview()).isFalse();
    assertThat(client.fetch(preview.previewRef("two\nlines")).isPreview()).isFalse();
    assertThat(refsAsked()).containsExactly("draft-ref", "draft-ref", "ref1", "ref1");
  }

  @Test
  void aPreviewWithoutItsRefWarns() {
    List<String> warnings = new ArrayList<>();
    ContentClient client =
        started(options().readOptions(ReadOptions.builder().onWarning(warnings::add).build()));

    assertThat(client.fetch(Query.byId("id1").preview(true)).isPreview()).isFalse();
    assertThat(warnings).singleElement().asString().contains("needs its ref");
  }

  @Test
  void anIdIsSoughtInEveryLanguageAndASlugInOne() {
    ContentClient client = started(options());

    client.fetch(Query.byId("id1").locale("de-CH"));
    client.fetch(Query.bySlug("post", "post-1").locale("de-CH"));

    assertThat(cms.asked())
        .extracting(asked -> asked.params().get("lang"))
        .containsExactly("*", "de-ch");
  }

  @Test
  void theTokenIsTakenOutOfTheLinksInAnAnswer() {
    assertThat(client().fetch(Query.list("post")).body())
        .contains("access_token=")
        .doesNotContain("t0ken");
    assertThat(cms.last().params()).containsEntry("access_token", TOKEN);
  }

  @Test
  void graphQlIsAGetWithTheRefInAHeader() {
    cms.answer("/graphql", asked -> "{\"data\": {\"post\": {\"_meta\": {\"id\": \"id1\"}}}}");

    Answer answer =
        client()
            .fetch(
                Query.graphQl("query($uid: String!) {\n    post(uid: $uid) { _meta { id } } }")
                    .with("uid", "a"));

    assertThat(answer.first().id()).isEqualTo("id1");
    assertThat(cms.last().header("Prismic-Ref")).isEqualTo("ref1");
    assertThat(cms.last().header("Authorization")).isEqualTo("Token " + TOKEN);
    assertThat(cms.last().params()).containsEntry("variables", "{\"uid\":\"a\"}");
    assertThat(failure(client(), Query.graphQl("{" + "a".repeat(2048) + "}")))
        .hasMessageContaining("2048");
  }

  @ParameterizedTest
  @CsvSource({"id1, PUBLISH, Post 1", "gone, UNPUBLISH,"})
  void completingAChangeTellsWhetherTheDocumentIsLive(String id, Action action, String title) {
    ContentClient client = started(options());
    String call =
        json(
            Map.of(
                "type",
                "api-update",
                "secret",
                "s",
                "masterRef",
                "ref2",
                "documents",
                List.of(id)));
    ContentChange told =
        Prismic.webhook("s")
            .read(WebhookRequest.builder("POST", "/").body(call.getBytes(UTF_8)).build())
            .changes()
            .get(0);

    assertThat(client.canComplete(told)).isTrue();
    assertThat(client.complete(told))
        .returns(action, ContentChange::action)
        .returns(title, change -> change.content().title());
    assertThat(cms.last().params()).containsEntry("ref", "ref2");
  }
}
