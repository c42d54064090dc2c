package dev.colophon.datocms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.content.Reference;
import dev.colophon.content.Status;
import dev.colophon.datocms.internal.DatoCmsAdapter;
import dev.colophon.testing.AdapterContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatoCmsTest extends AdapterContract {
  private static final String DAST =
      """
      {"schema": "dast", "document": {"type": "root", "children": [
        {"type": "paragraph", "children": [{"type": "span", "value": "Un"}, {"type": "span", "value": "sifted "},
          {"type": "itemLink", "item": "p2", "children": [{"type": "span", "value": "rye"}]}]},
        {"type": "block", "item": "b2"}, {"type": "block", "item": "b1"},
        {"type": "blockquote", "attribution": "Kitchen", "children": []}, {"type": "code", "code": "mix()"}]}}""";

  @Override
  protected Adapter adapter() {
    return new DatoCmsAdapter();
  }

  @Override
  protected String entry(String title) {
    return "{\"data\":\n {\"post\": {\"id\": \"p1\", \"title\": " + title + "}}}";
  }

  @Override
  protected String noMatch() {
    return "{\"data\": {\"post\": null, \"_allPostsMeta\": {\"count\": 0}}}";
  }

  @Override
  protected String error(String message) {
    return "{\"errors\": [{\"message\": \"" + message + "\"}]}";
  }

  @Override
  protected String foreign() {
    return "{\"data\": {\"post\": {\"__typename\": \"Post\", \"id\": \"1\", \"stage\": \"PUBLISHED\"}}}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "{\"data\": %s}", "{\"data\": [%s]}"})
  void passesOnAnApiError(String envelope) {
    String error =
        "{\"id\": \"e1\", \"type\": \"api_error\", \"attributes\": {\"code\": \"INVALID_ENVIRONMENT\"}}";

    assertRefused(() -> reader().read(envelope.formatted(error)), "INVALID_ENVIRONMENT");
  }

  @Test
  void readsGraphQl() {
    Content post =
        reader(options -> options.locale("pt-BR"))
            .readOne(
                """
        {"data": {"site": {"globalSeo": {}}, "upload": {"__typename": "FileField", "id": "u1"}, "allPosts": [{
          "__typename": "BlogPostRecord", "id": "p1", "_status": "updated",
          "_firstPublishedAt": "2026-01-01T00:30:00+01:00", "_publishedAt": "2026-05-01T00:00:00+01:00",
          "_seoMetaTags": [{"tag": "title", "content": "Rye | Kitchen"},
                           {"tag": "meta", "attributes": {"name": "description", "content": "Dark bread"}}],
          "_allSlugLocales": [{"locale": "pt_BR", "value": "centeio"}, {"locale": "en", "value": "rye"}],
          "title": "Centeio", "coverImage": {"responsiveImage": {"src": "https://images.example/a.jpg", "width": 8}},
          "parent": {"id": "t2", "title": "Bread", "parent": {"id": "t1", "title": "Recipes", "parent": null}},
          "content": {"value": %s, "blocks": [{"id": "b1", "_modelApiKey": "gallery_block"}]},
          "sections": [{}, {"__typename": "FaqRecord", "id": "s2"}]}]}}"""
                    .formatted(DAST));

    assertThat(List.of(post.type(), post.title(), post.description(), post.locale()))
        .containsExactly("blog_post", "Centeio", "Dark bread", "pt-BR");
    assertThat(post.status()).isEqualTo(Status.CHANGED);
    assertThat(post.publishDate()).isEqualTo("2025-12-31T23:30:00Z");
    assertThat(post.alternates()).hasToString("[{id=p1, locale=en, slug=rye}]");
    assertThat(post.breadcrumbs()).containsExactly("Recipes", "Bread");
    assertThat(post.wordCount()).isEqualTo(4);
    assertThat(post.blocks())
        .hasToString(
            "[{position=1, id=b2}, {position=2, type=gallery_block, id=b1}, {position=3}, {position=4, type=faq, id=s2}]");
    assertThat(post.references()).extracting(Reference::id).containsExactly("t2", "p2");
    assertThat(post.hasFeaturedImage() && post.hasImages() && post.hasCode()).isTrue();
  }

  @Test
  void readsJsonApiWhereLinksAreBareIds() {
    Content post =
        reader(options -> options.locale("it"))
            .readOne(
                """
        {"data": {"type": "item", "id": "p1",
           "attributes": {"title": {"en": "Rye", "it": "Segale"}, "slug": "rye", "author": "a1", "category": "c404",
                          "tags": ["a1", "t404"], "image": {"alt": null, "upload_id": "u1"}, "content": %s,
                          "extras": [{"type": "item", "id": "b3", "attributes": {"text": "Nested"}}]},
           "relationships": {"item_type": {"data": {"id": "m1"}}, "creator": {"data": {"id": "u9", "type": "user"}}},
           "meta": {"status": "draft", "current_version": "7", "first_published_at": null,
                    "created_at": "2026-01-01T10:00:00.120+01:00"}},
         "included": [{"type": "item_type", "id": "m1", "attributes": {"api_key": "post"}},
                      {"type": "item", "id": "a1", "attributes": {"name": {"en": "Kitchen", "it": "Cucina"}, "parent_id": "p1"}}]}"""
                    .formatted(DAST));

    assertThat(List.of(post.type(), post.title(), post.slug(), post.locale(), post.version()))
        .containsExactly("post", "Segale", "rye", "it", "7");
    assertThat(post.status()).isEqualTo(Status.DRAFT);
    assertThat(post.author()).hasToString("{id=a1, name=Cucina}");
    assertThat(post.category()).isNull();
    assertThat(post.tags()).containsExactly("Cucina");
    assertThat(post.publishDate()).isNull();
    assertThat(post.blocks()).extracting(Block::id).containsExactly("b2", "b1", "b3");
    assertThat(post.assets()).hasToString("[{field=image, id=u1}]");
    assertThat(post.hasFeaturedImage()).isTrue();
  }
}
