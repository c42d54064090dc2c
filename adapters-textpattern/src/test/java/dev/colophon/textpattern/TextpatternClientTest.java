package dev.colophon.textpattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.client.ClientException;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.testing.CmsStandIn;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TextpatternClientTest {
  private final CmsStandIn cms =
      new CmsStandIn()
          .answer(
              "/index.php",
              asked ->
                  IntStream.of(3, 2, 1)
                      .mapToObj(
                          "<entry><link href='https://site.example/index.php?id=%d'/></entry>"
                              ::formatted)
                      .collect(Collectors.joining("", "<feed>", "</feed>")));
  private final ContentClient client = Textpattern.client(cms.url("/"));

  @AfterEach
  void stop() {
    cms.close();
  }

  @Test
  void pagesThroughTheFeedOfASection() {
    assertThat(client.fetchAll(Query.list("blog").pageSize(2)).map(Content::id))
        .containsExactly("3", "2", "1");
    assertThat(cms.last().params())
        .isEqualTo(Map.of("atom", "1", "limit", "100", "section", "blog"));
  }

  @Test
  void findsAnArticleInTheFeed() {
    assertThat(client.fetch(Query.byId("article", "2")).contents())
        .extracting(Content::id)
        .containsExactly("2");
    assertThat(client.fetch(Query.byId("9")).contents()).isEmpty();
  }

  @Test
  void failsOnAPageInPlaceOfTheFeed() {
    cms.next(200, "<!DOCTYPE html><title>Database unavailable</title>");

    assertThatThrownBy(() -> client.fetch(Query.list("article")))
        .isInstanceOf(ClientException.class)
        .hasMessageContaining("HTML");
  }
}
