package dev.colophon.bludit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.testing.ClientContract;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class BluditClientTest extends ClientContract {
  private static final Map<String, String> RYE =
      Map.of("key", "bread/rye", "title", "Rye", "type", "sticky");
  private static final Map<String, String> DRAFT =
      Map.of("key", "plan", "title", "Unannounced", "type", "draft");

  BluditClientTest() {
    cms.answer("/api/pages", asked -> ok(list(asked.params())))
        .answer("/api/pages/" + ODD_SLUG, asked -> ok(page(POSTS.get(4))))
        .answer("/api/pages/bread/rye", asked -> ok(RYE))
        .answer("/api/pages/plan", asked -> ok(DRAFT))
        .answer("/api/pages/none", asked -> error("Page not found."));
  }

  @Override
  protected ContentClient client(ClientOptions options) {
    return Bludit.client("https://site.example", options);
  }

  @Override
  protected String type() {
    return "page";
  }

  @Override
  protected String error(String message) {
    return json(Map.of("status", "1", "message", message));
  }

  @Override
  protected String id(String usual) {
    return UUID.nameUUIDFromBytes(usual.getBytes(UTF_8)).toString().replace("-", "");
  }

  @Override
  protected boolean hasTotals() {
    return false;
  }

  private List<Map<String, String>> list(Map<String, String> params) {
    long asked = Long.parseLong(params.get("numberOfItems"));
    long size = asked == -1 ? POSTS.size() : asked;
    return POSTS.stream()
        .skip(size * (Long.parseLong(params.get("pageNumber")) - 1))
        .limit(size)
        .map(this::page)
        .toList();
  }

  private Map<String, String> page(Post post) {
    return Map.of(
        "key", post.slug(), "uuid", id(post.id()), "title", post.title(), "type", "published");
  }

  private static String ok(Object data) {
    return json(Map.of("status", "0", "message", "", "data", data));
  }

  @Test
  void aKeyMayHaveAParentButNeverLeavesThePages() {
    assertThat(client().fetch(Query.bySlug("page", "bread/rye")).contents()).hasSize(1);
    assertThat(client().fetch(Query.bySlug("page", "../users")).contents()).isEmpty();
    assertThat(cms.asked()).hasSize(1);
  }

  @Test
  void givesADraftOnlyToAPreview() {
    Answer live = client().fetch(Query.bySlug("page", "plan"));

    assertThat(live.contents()).isEmpty();
    assertThat(live.body()).doesNotContain("Unannounced");
    assertThat(client().fetch(Query.bySlug("page", "plan").preview(true)).contents()).hasSize(1);
  }

  @Test
  void asksForEveryKindOfLivePage() {
    Bludit.client(cms.url(""), ClientOptions.ofToken(TOKEN))
        .fetch(Query.list("page").pageSize(2).page(3));

    assertThat(cms.last().params())
        .isEqualTo(
            Map.of(
                "token",
                TOKEN,
                "static",
                "true",
                "sticky",
                "true",
                "pageNumber",
                "3",
                "numberOfItems",
                "2"));
  }

  @Test
  void refusesASelection() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client().fetch(Query.list("page").select("title")))
        .withMessageContaining("none can be selected");
  }
}
