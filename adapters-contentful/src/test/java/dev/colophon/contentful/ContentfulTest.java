package dev.colophon.contentful;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Content;
import dev.colophon.content.Reference;
import dev.colophon.content.Status;
import dev.colophon.contentful.internal.ContentfulAdapter;
import dev.colophon.testing.AdapterContract;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentfulTest extends AdapterContract {
  @Override
  protected Adapter adapter() {
    return new ContentfulAdapter();
  }

  @Override
  protected String entry(String title) {
    return entry("p1", "\"locale\": \"en-US\", \"revision\": 1", "\"title\": " + title);
  }

  static String entry(String id, String sys, String fields) {
    return """
        {"sys": {"type": "Entry", "id": "%s", "contentType": {"sys": {"id": "post"}},
                 "space": {"sys": {"id": "kitchen"}},
                 "createdAt": "2026-01-01T00:00:00.000Z", "updatedAt": "2026-03-01T00:00:00.000Z", %s},
         "fields": {%s}}"""
        .formatted(id, sys, fields);
  }

  @Override
  protected String noMatch() {
    return "{\"sys\": {\"type\": \"Array\"}, \"total\": 0, \"items\": []}";
  }

  @Override
  protected String error(String message) {
    return "{\"sys\": {\"type\": \"Error\", \"id\": \"AccessTokenInvalid\"}, \"message\": \""
        + message
        + "\"}";
  }

  @Override
  protected String foreign() {
    return "{\"data\": {\"post\": {\"id\": \"1\", \"title\": \"From another CMS\"}}}";
  }

  static String link(String kind, String id) {
    return "{\"sys\": {\"type\": \"Link\", \"linkType\": \"%s\", \"id\": \"%s\"}}"
        .formatted(kind, id);
  }

  /** A post with every kind of link, one of them dead and one to itself, and rich text. */
  static String richCollection() {
    String english = "\"locale\": \"en-US\", \"revision\": 3";
    String post =
        entry(
            "p1",
            english,
            """
        "title": "Rye", "author": %s, "categories": [%s, %s], "parent": %s, "related": %s, "heroImage": %s,
        "tags": ["bread"], "publishDate": "2026-01-05T09:30+02:00",
        "body": {"nodeType": "document", "data": {}, "content": [
          {"nodeType": "paragraph", "data": {}, "content": [
            {"nodeType": "text", "value": "Un", "marks": [], "data": {}},
            {"nodeType": "text", "value": "sifted ", "marks": [{"type": "bold"}], "data": {}},
            {"nodeType": "hyperlink", "data": {"uri": "/rye"}, "content": [
              {"nodeType": "text", "value": "rye", "marks": [], "data": {}}]}]},
          {"nodeType": "embedded-entry-block", "data": {"target": %s}, "content": []},
          {"nodeType": "embedded-entry-block", "data": {"target": %s}, "content": []},
          {"nodeType": "paragraph", "data": {}, "content": [
            {"nodeType": "text", "value": "rises", "marks": [], "data": {}}]}]}"""
                .formatted(
                    link("Entry", "a1"),
                    link("Entry", "gone"),
                    link("Entry", "c1"),
                    link("Entry", "c1"),
                    link("Entry", "p1"),
                    link("Asset", "a1"),
                    link("Entry", "c1"),
                    link("Entry", "gone")));
    return """
        {"sys": {"type": "Array"}, "total": 1, "skip": 0, "limit": 100,
         "items": [{"metadata": {"tags": [%s]}, %s],
         "includes": {"Entry": [%s, %s], "Asset": [
           {"sys": {"type": "Asset", "id": "a1", "locale": "en-US"}, "fields": {"file": {
             "url": "//images.example/rye.png", "fileName": "rye.png", "contentType": "image/png",
             "details": {"size": 900, "image": {"width": 8, "height": 6}}}}}]}}"""
        .formatted(
            link("Tag", "winter"),
            post.substring(1),
            entry("a1", english, "\"title\": \"Head baker\", \"name\": \"The Test Kitchen\""),
            entry("c1", english, "\"title\": \"Baking\", \"parent\": " + link("Entry", "p1")));
  }

  @Test
  void resolvesLinksAndReadsRichText() {
    Content post = reader().readOne(richCollection());

    assertThat(post.author()).hasToString("{id=a1, name=The Test Kitchen}");
    assertThat(post.categories()).containsExactly("Baking");
    assertThat(post.breadcrumbs()).containsExactly("Baking");
    assertThat(post.tags()).containsExactly("bread", "winter");
    assertThat(post.publishDate()).isEqualTo("2026-01-05T07:30:00Z");
    assertThat(post.wordCount()).isEqualTo(3);
    assertThat(post.blocks())
        .hasToString("[{position=1, type=post, id=c1}, {position=2, id=gone}]");
    assertThat(post.references())
        .extracting(Reference::field, Reference::id)
        .containsExactly(
            tuple("author", "a1"),
            tuple("categories", "gone"),
            tuple("categories", "c1"),
            tuple("parent", "c1"),
            tuple("related", "p1"));
    assertThat(post.assets())
        .hasToString(
            "[{field=heroImage, id=a1, name=rye.png, url=https://images.example/rye.png, mimeType=image/png, size=900, width=8, height=6}]");
    assertThat(post.hasFeaturedImage()).isTrue();
    assertThat(post.hasImages()).isFalse();
    assertThat(post.origin()).containsEntry("spaceId", "kitchen");
  }

  @Test
  void followsMappedPathsThroughLinksAndLists() {
    Content post =
        reader(
                options ->
                    options
                        .field("title", "nowhere.at.all")
                        .field("description", "author.title")
                        .field("custom.topics", "categories.title")
                        .field("custom.revision", "sys.revision")
                        .field("post", "author", "categories[1]")
                        .field("other", "slug", "title"))
            .readOne(richCollection());

    assertThat(post.title()).isEqualTo("Rye");
    assertThat(post.description()).isEqualTo("Head baker");
    assertThat(post.author().name()).isEqualTo("Baking");
    assertThat(post.slug()).isNull();
    assertThat(post.custom()).isEqualTo(Map.of("topics", List.of("Baking"), "revision", 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "revision": 2                                                                          | PUBLISHED | 2026-01-01
      "revision": 0                                                                          | DRAFT     |
      "revision": 2, "firstPublishedAt": "2026-02-01"                                        | DRAFT     | 2026-02-01
      "revision": 2, "firstPublishedAt": "2026-02-01", "publishedAt": "2026-02-02"           | CHANGED   | 2026-02-01
      "revision": 2, "firstPublishedAt": "2026-02-01", "publishedAt": "2026-03-01"           | PUBLISHED | 2026-02-01
      "version": 4                                                                           | DRAFT     |
      "version": 4, "publishedVersion": 3, "firstPublishedAt": "2026-02-01"                  | PUBLISHED | 2026-02-01
      "version": 5, "publishedVersion": 3                                                    | CHANGED   |
      "version": 5, "archivedVersion": 4                                                     | ARCHIVED  |
      """)
  void tellsTheStatusInEachApi(String sys, Status status, String published) {
    Content post = reader().readOne(entry("p1", sys, ""));

    assertThat(post.status()).isEqualTo(status);
    assertThat(post.publishDate())
        .isEqualTo(published == null ? null : Instant.parse(published + "T00:00:00Z"));
  }

  @Test
  void takesTheCallersWordForAPreview() {
    assertThat(reader(options -> options.preview(true)).readOne(entry("\"New\"")).status())
        .isEqualTo(Status.DRAFT);
  }

  @Test
  void choosesAmongAllLocales() {
    String entry =
        entry(
            "p1",
            "\"revision\": 1",
            """
        "title": {"fr": "Seigle", "de-DE": "Roggen"}, "slug": {"de-DE": "roggen", "fr": "seigle"},
        "tags": {"de-DE": ["brot"]}, "place": {"de-DE": {"lat": 1, "lon": 2}}""");

    Content french = reader(options -> options.locale("fr")).readOne(entry);
    assertThat(french.title()).isEqualTo("Seigle");
    assertThat(french.tags()).containsExactly("brot");
    assertThat(french.alternates()).hasToString("[{id=p1, locale=de-DE, slug=roggen}]");
    assertThat(reader().readOne(entry).locale()).isEqualTo("de-DE");
    assertThat(reader(options -> options.locale("it")).readOne(entry).locale()).isEqualTo("de-DE");
    assertThat(reader(options -> options.defaultLocale("fr")).readOne(entry).tags()).isEmpty();
  }

  @Test
  void takesOnlyEntriesFromASync() {
    String sync =
        """
        {"sys": {"type": "Array"}, "nextSyncUrl": "/sync?sync_token=1", "items": [
          {"sys": {"type": "DeletedEntry", "id": "old"}}, {"sys": {"type": "Asset", "id": "a1"}}, %s]}"""
            .formatted(entry("\"Rye\""));

    assertThat(reader().read(sync)).extracting(Content::id).containsExactly("p1");
  }

  @Test
  void doesNotResolveALinkIntoAnotherSpace() {
    String elsewhere =
        "\"title\": \"Own\", \"author\": {\"sys\": {\"type\": \"ResourceLink\", \"urn\": \"crn:contentful:::content:spaces/x/entries/p1\"}}";

    assertThat(reader().readOne(entry("p1", "\"locale\": \"en\"", elsewhere)).author())
        .hasToString("{id=p1}");
  }

  @Test
  void readsGraphQl() {
    List<String> warnings = new ArrayList<>();
    List<Content> posts =
        reader(options -> options.onWarning(warnings::add))
            .read(
                """
        {"errors": [{"message": "A link is dead"}], "data": {"blogPostCollection": {"total": 2, "items": [
          {"sys": {"id": "g1", "publishedAt": "2026-02-01T00:00:00Z"}, "title": "Rye",
           "contentfulMetadata": {"tags": [{"id": "winter", "name": "Winter"}]},
           "categoriesCollection": {"items": [null, {"name": "Baking"}]},
           "body": {"json": {"nodeType": "document", "content": [
               {"nodeType": "embedded-entry-block", "data": {"target": %s}},
               {"nodeType": "embedded-asset-block", "data": {"target": %s}}]},
             "links": {"entries": {"block": [{"__typename": "VideoEmbed", "sys": {"id": "e1"}}]},
                       "assets": {"block": [{"sys": {"id": "e1"}, "url": "https://images.example/a.jpg"}]}}}},
          null,
          {"__typename": "Recipe", "sys": {"id": "g2", "publishedAt": null}}]}}}"""
                    .formatted(link("Entry", "e1"), link("Asset", "e1")));

    assertThat(posts)
        .extracting(Content::type, Content::status)
        .containsExactly(tuple("blogPost", Status.PUBLISHED), tuple("recipe", Status.DRAFT));
    Content post = posts.get(0);
    assertThat(post.category()).isEqualTo("Baking");
    assertThat(post.tags()).containsExactly("winter");
    assertThat(post.blocks()).hasToString("[{position=1, type=videoEmbed, id=e1}]");
    assertThat(post.hasVideo() && post.hasImages()).isTrue();
    assertThat(warnings).singleElement().asString().contains("A link is dead");
  }

  @Test
  void readsAMap() {
    Map<String, Object> sys =
        Map.of("type", "Entry", "id", "p1", "revision", 3.0, "locale", "en-US");

    assertThat(reader().readOne(Map.of("sys", sys)).version()).isEqualTo("3");
  }
}
