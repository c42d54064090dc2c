package dev.colophon.prismic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Asset;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.event.Events;
import dev.colophon.page.Colophon;
import dev.colophon.page.Layout;
import dev.colophon.prismic.internal.PrismicAdapter;
import dev.colophon.testing.AdapterContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrismicTest extends AdapterContract {
  private static final String POST =
      """
      {"id": "p1", "uid": "rye", "type": "post", "lang": "en-gb", "tags": ["Bread, dark"],
       "href": "https://kitchen.cdn.prismic.io/api/v2/documents/search",
       "first_publication_date": "2026-01-05T10:00:00+0000", "last_publication_date": null,
       "alternate_languages": [{"id": "p2", "uid": "roggen", "type": "post", "lang": "de-de"}],
       "data": {
         "title": [{"type": "heading1", "text": "Rye", "spans": []}, {"type": "paragraph", "text": "bread", "spans": []}],
         "author": {"link_type": "Document", "id": "a1", "type": "broken_type", "isBroken": true, "slug": "-"},
         "categories": [{"category": {"link_type": "Any"}}, {},
           {"category": {"link_type": "Document", "id": "c1", "type": "topic", "data": {"name": "Baking"}}}],
         "menu": {"link_type": "Media", "id": "m1", "name": "menu.pdf", "url": "https://files.example/menu.pdf"},
         "body": [
           {"id": "hero$1", "slice_type": "hero", "slice_label": null, "variation": "wide", "items": [],
            "primary": {"text": [{"type": "paragraph", "text": "Three short words", "spans": []}],
                        "more": {"link_type": "Document", "id": "p3", "type": "post"}}}],
         "promo": [{"slice_type": "quote", "slice_label": "dark", "primary": {}, "items": []}]}}""";

  @Override
  protected Adapter adapter() {
    return new PrismicAdapter();
  }

  @Override
  protected String entry(String title) {
    return "{\"page\": 1,\n \"results\": [{\"id\": \"p1\", \"type\": \"post\", \"data\": {\"title\": "
        + title
        + "}}]}";
  }

  @Override
  protected String noMatch() {
    return "{\"page\": 1, \"results\": []}";
  }

  @Override
  protected String error(String message) {
    return "{\"error\": \"" + message + "\"}";
  }

  @Override
  protected String foreign() {
    return "{\"data\": {\"allPost\": [{\"_id\": \"1\", \"title\": \"From another CMS\"}]}}";
  }

  @Test
  void readsEveryZoneAndRelationship() {
    Content post = reader().readOne(POST);

    assertThat(List.of(post.title(), post.slug(), post.locale(), post.category()))
        .containsExactly("Rye bread", "rye", "en-GB", "Baking");
    assertThat(post.tags()).containsExactly("Bread, dark");
    assertThat(post.author()).hasToString("{id=a1}");
    assertThat(post.publishDate()).isEqualTo("2026-01-05T10:00:00Z");
    assertThat(post.status()).isNull();
    assertThat(post.wordCount()).isEqualTo(3);
    assertThat(post.blocks())
        .hasToString(
            "[{position=1, type=hero, variation=wide, id=hero$1}, {position=2, type=quote, label=dark}]");
    assertThat(post.references())
        .hasToString(
            "[{field=author, id=a1}, {field=categories, type=topic, id=c1}, {field=body, type=post, id=p3}]");
    assertThat(post.assets()).extracting(Asset::name).containsExactly("menu.pdf");
    assertThat(post.origin()).containsEntry("repository", "kitchen");
  }

  @Test
  void readsGraphQl() {
    Content post =
        reader()
            .readOne(
                """
        {"data": {"_allDocuments": {"totalCount": 1, "edges": [{"node": {
          "_meta": {"id": "p1", "uid": "rye", "type": "post", "lang": "fr-fr", "lastPublicationDate": "2026-01-05T10:00:00+0000"},
          "author": {"_linkType": "Link.document", "_meta": {"id": "a1"}, "name": "Kitchen"},
          "content": [{"type": "preformatted", "text": "a b"}, {"type": "embed", "oembed": {"type": "video"}}],
          "body": [{"type": "image", "primary": {}}, {"__typename": "PostBodyText", "type": "text"}]}}]}}}""");

    assertThat(post.author()).hasToString("{id=a1, name=Kitchen}");
    assertThat(post.updateDate()).isEqualTo("2026-01-05T10:00:00Z");
    assertThat(post.blocks()).extracting(Block::type).containsExactly("image", "text");
    assertThat(post.hasCode() && post.hasVideo()).isTrue();
    assertThat(post.wordCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                                                         |
      ''                                                                 |
      %7B%22_tracker%22%3A%22a1%22%7D                                    |
      {"_tracker":"a1","kitchen.prismic.io":{"preview":"r+1"}}           | r+1
      %7B%22kitchen.prismic.io%22%3A%7B%22preview%22%3A%22r1%22%7D%7D    | r1
      r1%3Aopaque%                                                       | r1:opaque%
      {"cut off                                                          |
      """)
  void findsTheRefOfARunningPreview(String cookie, String ref) {
    assertThat(Prismic.previewRef(cookie)).isEqualTo(ref);
  }

  @Test
  void pushesTheKeysOfPrismicsGuides() {
    Layout layout =
        Prismic.layout()
            .including("relationships")
            .including("slice-analysis")
            .including("custom-data")
            .including("preview-status");

    assertThat(head(layout))
        .contains(
            """
        "prismic":{"id":"p1","uid":"rye","type":"post","lang":"en-gb","firstPublicationDate":"2026-01-05T10:00:00.000Z",\
        "tags":["Bread, dark"],"alternateLanguages":[{"id":"p2","uid":"roggen","type":"post","lang":"de-de"}],\
        "slices":{"count":2,"types":["hero","quote"],"variations":["wide"],\
        "composition":[{"position":1,"type":"hero","variation":"wide"},{"position":2,"type":"quote"}]}}""",
            "\"relationships\":{\"author\":[{\"id\":\"a1\"}],",
            "\"sliceAnalysis\":{\"totalSlices\":2,\"uniqueTypes\":2,\"composition\":\"hero \\u003e quote\"}",
            "\"prismicCustom\":{\"level\":\"Baking\",\"category\":\"Baking\",\"hasFeaturedImage\":false}",
            "\"preview\":{\"active\":false}",
            "{\"event\":\"slice_viewed\",\"slice\":{\"type\":\"quote\",\"label\":\"dark\",\"position\":2}");
    assertThat(head(Prismic.flatLayout()))
        .contains(
            """
        {"event":"prismic_page_view","content_type":"post","content_id":"p1","content_uid":"rye","content_tags":"Bread, dark",\
        "content_lang":"en-gb","first_published":"2026-01-05T10:00:00.000Z","alternate_languages":"de-de"}""",
            "{\"event\":\"slice_view\",\"slice_type\":\"quote\",\"slice_label\":\"dark\"");
  }

  private String head(Layout layout) {
    Content post =
        reader(options -> options.field("custom.level", "categories[2].category")).readOne(POST);
    return Colophon.builder()
        .layout(layout)
        .build()
        .page(post)
        .push(Events.blockView(post.blocks().get(1)))
        .render()
        .head();
  }
}
