package dev.colophon.hygraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Content;
import dev.colophon.content.Reference;
import dev.colophon.content.Status;
import dev.colophon.hygraph.internal.HygraphAdapter;
import dev.colophon.testing.AdapterContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HygraphTest extends AdapterContract {
  @Override
  protected Adapter adapter() {
    return new HygraphAdapter();
  }

  @Override
  protected String entry(String title) {
    return post("\"stage\": \"PUBLISHED\", \"title\": " + title);
  }

  private static String post(String fields) {
    return "{\"data\":\n {\"post\": {\"__typename\": \"Post\", \"id\": \"p1\", " + fields + "}}}";
  }

  @Override
  protected String noMatch() {
    return "{\"data\": {\"postsConnection\": {\"edges\": [], \"aggregate\": {\"count\": 0}}}}";
  }

  @Override
  protected String error(String message) {
    return "{\"errors\": [{\"message\": \"" + message + "\\n\"}], \"data\": null}";
  }

  @Override
  protected String foreign() {
    return "{\"data\": {\"post\": {\"id\": \"1\", \"_modelApiKey\": \"post\"}}}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PUBLISHED |                                                                 | PUBLISHED
      DRAFT     |                                                                 | DRAFT
      QA        | {"stage": "DRAFT"}                                              | DRAFT
      DRAFT     | {"stage": "PUBLISHED", "updatedAt": "2026-01-01T00:00:00.1Z"}   | CHANGED
      DRAFT     | {"stage": "PUBLISHED", "updatedAt": "2026-02-01T00:00:00.04926Z"} | PUBLISHED
      """)
  void tellsTheStatusFromTheStages(String stage, String copy, Status status) {
    String fields =
        "\"stage\": \"%s\", \"updatedAt\": \"2026-02-01T00:00:00.04926+00:00\", \"documentInStages\": [%s]";

    assertThat(reader().readOne(post(fields.formatted(stage, copy == null ? "" : copy))).status())
        .isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"raw\": {\"children\": [{\"type\": \"heading-one\", \"children\": [{\"text\": \"Mix\"}]}, {\"type\": \"paragraph\", \"children\": [{\"text\": \"un\"}, {\"type\": \"link\", \"children\": [{\"text\": \"til smooth\"}]}]}]}, \"text\": \"x\"",
        "\"json\": [{\"type\": \"paragraph\", \"children\": [{\"text\": \"Mix until smooth\"}]}]",
        "\"html\": \"<h1>Mix</h1><p>un<b>til</b> smooth</p>\"",
        "\"text\": \"Mix\\\\nuntil smooth\\\\n\"",
        "\"markdown\": \"# Mix\\n\\n- un**til** smooth\""
      })
  void countsOneBodyAlikeInEveryForm(String form) {
    assertThat(reader().readOne(post("\"content\": {" + form + "}")).wordCount()).isEqualTo(3);
  }

  @Test
  void readsComponentsAndEmbedsButNotWhoSavedThem() {
    Content page =
        reader()
            .readOne(
                post(
                    """
        "createdBy": {"__typename": "User", "id": "u1", "name": "An editor"}, "date": "2020-05-20",
        "publishedAt": "2026-01-01T00:00:00Z", "coverImage": {"url": "https://media.example/x1"},
        "content": {"json": {"children": [
          {"type": "embed", "nodeId": "e1", "nodeType": "Quote", "children": [{"text": ""}]},
          {"type": "paragraph", "children": [{"type": "embed", "isInline": true, "nodeId": "e2", "nodeType": "Post"}]}]}},
        "sections": [{"__typename": "Hero", "id": "s1", "links": [{"__typename": "Button", "id": "s2"}]}]"""));

    assertThat(page.author()).isNull();
    assertThat(page.publishDate()).isEqualTo("2020-05-20T00:00:00Z");
    assertThat(page.blocks())
        .hasToString("[{position=1, type=Quote, id=e1}, {position=2, type=Hero, id=s1}]");
    assertThat(page.references()).extracting(Reference::id).containsExactly("e2", "s2");
    assertThat(page.hasFeaturedImage()).isTrue();
  }

  @Test
  void choosesALocalisation() {
    String post =
        post(
            """
        "locale": "en_US", "title": "Rye", "slug": "rye",
        "localizations": [{"locale": "en_US", "slug": "rye"}, {"locale": "de_DE", "title": "Roggen", "slug": "roggen"}]""");

    assertThat(reader().readOne(post).alternates())
        .hasToString("[{id=p1, locale=de-DE, slug=roggen}]");
    Content german = reader(options -> options.locale("de-DE")).readOne(post);
    assertThat(List.of(german.title(), german.locale())).containsExactly("Roggen", "de-DE");
    assertThat(german.alternates()).hasToString("[{id=p1, locale=en-US, slug=rye}]");
  }

  @Test
  void readsAConnectionAndAVersion() {
    List<Content> posts =
        reader()
            .read(
                """
        {"data": {"postsConnection": {"pageInfo": {}, "edges": [{"cursor": "c", "node": {"id": "p1"}}]},
                  "postVersion": {"id": "p2", "revision": 4, "data": {"title": "Older"}}}}""");

    assertThat(posts)
        .extracting(Content::id, Content::version, Content::title)
        .containsExactly(tuple("p1", null, null), tuple("p2", "4", "Older"));
  }
}
