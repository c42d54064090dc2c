package dev.colophon.textpattern;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.testing.ClientContract;
import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextpatternClientTest extends ClientContract {
  TextpatternClientTest() {
    cms.answer(
        "/index.php",
        asked ->
            POSTS.stream()
                .map(TextpatternClientTest::entry)
                .collect(Collectors.joining("", "<feed>", "</feed>")));
  }

  private static String entry(Post post) {
    return "<entry><id>%s</id><title>%s</title><link href='https://site.example/blog/%s'/></entry>"
        .formatted(
            post.id(), post.title(), URLEncoder.encode(post.slug(), UTF_8).replace("+", "%20"));
  }

  @Override
  protected ContentClient client(ClientOptions options) {
    return Textpattern.client("https://site.example", options);
  }

  @Override
  protected String type() {
    return "article";
  }

  /** The feed has no errors of its own, so this is a gateway's. */
  @Override
  protected String error(String message) {
    return json(Map.of("error", message));
  }

  @Override
  protected boolean hasTotals() {
    return false;
  }

  @Override
  protected void assertHoldsTitle(Answer answer, String title) {
    assertThat(answer.body()).contains("<title>" + title + "</title>");
  }

  @Test
  void asksForTheFeedOfASection() {
    assertThat(
            Textpattern.client(cms.url("/"), ClientOptions.defaults())
                .fetch(Query.list("blog"))
                .contents())
        .hasSize(5);
    assertThat(cms.last().params())
        .isEqualTo(Map.of("atom", "1", "limit", "100", "section", "blog"));
  }

  @Test
  void findsAnArticleByTheIdInAMessyUrl() {
    cms.next(200, "<feed><entry><link href='https://site.example/index.php?id=2'/></entry></feed>");

    assertThat(client().fetch(Query.byId("2")).contents())
        .extracting(Content::id)
        .containsExactly("2");
  }

  @Test
  void failsOnAPageInPlaceOfTheFeed() {
    cms.next(200, "<!DOCTYPE html><title>Database unavailable</title>");

    assertThat(failure(client(), Query.list("article"))).hasMessageContaining("HTML");
  }

  @Override
  protected boolean takesAToken() {
    return false;
  }
}
