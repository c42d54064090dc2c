package dev.colophon.sanity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.Limits;
import dev.colophon.adapter.Adapter;
import dev.colophon.content.Asset;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.Status;
import dev.colophon.sanity.internal.SanityAdapter;
import dev.colophon.testing.AdapterContract;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SanityTest extends AdapterContract {
  @Override
  protected Adapter adapter() {
    return new SanityAdapter();
  }

  @Override
  protected String entry(String title) {
    return "{\"ms\": 2,\n \"result\": {\"_id\": \"p1\", \"_type\": \"post\", \"title\": "
        + title
        + "}}";
  }

  @Override
  protected String noMatch() {
    return "{\"ms\": 2, \"result\": null}";
  }

  @Override
  protected String error(String message) {
    return "{\"statusCode\": 401, \"error\": \"Unauthorized\", \"message\": \"" + message + "\"}";
  }

  @Override
  protected String foreign() {
    return "{\"sys\": {\"type\": \"Entry\", \"id\": \"1\"}, \"fields\": {\"title\": \"From another CMS\"}}";
  }

  @Test
  void resolvesReferencesWithinAnExportButNeverToADraft() {
    List<Content> documents =
        reader()
            .read(
                """
        {"_id": "p1", "_type": "post", "author": {"_ref": "a1"}, "categories": [{"_ref": "c1"}, {"_ref": "c2"}]}
        {"_id": "p2", "_type": "post", "author": {"_ref": "a1", "_dataset": "other", "_projectId": "x"}}

        {"_id": "_.groups.all", "_type": "system.group"}
        {"nextCursor": "abc"}
        {"_id": "drafts.c1", "_type": "category", "title": "Not yet"}
        {"_id": "c2", "_type": "category", "title": "Baking"}
        {"_id": "a1", "_type": "person", "firstName": "Test", "lastName": "Kitchen"}
        """);

    assertThat(documents).extracting(Content::id).containsExactly("p1", "p2", "c1", "c2", "a1");
    assertThat(documents.get(0).author()).hasToString("{id=a1, name=Test Kitchen}");
    assertThat(documents.get(0).categories()).containsExactly("Baking");
    assertThat(documents.get(1).author()).hasToString("{id=a1}");
  }

  @Test
  void holdsEachLineOfAnExportToTheLimitAndNamesABrokenOne() {
    String line = "{\"_id\": \"p1\", \"_type\": \"post\"}\n";
    ContentReader reader =
        reader(options -> options.limits(Limits.builder().documentBytes(40).build()));

    assertThat(reader.read(line.repeat(500))).hasSize(500);
    assertRefused(
        () -> reader.read(line + line.replace("p1", "p".repeat(30))), "limit of 40 bytes");
    assertRefused(() -> reader.read(line + line + "{oops}\n" + line), "line 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "_id": "a.b"                              | a.b | PUBLISHED
      "_id": "drafts.a.b"                       | a.b | DRAFT
      "_id": "versions.spring.a.b"              | a.b | DRAFT
      "_id": "a", "_originalId": "drafts.a"     | a   | DRAFT
      "_id": "a", "status": "archived"          | a   | PUBLISHED
      "title": "No id"                          |     |
      """)
  void tellsTheStatusFromTheIdAlone(String fields, String id, Status status) {
    Content document = reader().readOne("{\"result\": [{" + fields + "}]}");

    assertThat(document.id()).isEqualTo(id);
    assertThat(document.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "[%s]",
        "{\"documents\": [%s], \"omitted\": []}",
        "{\"result\": [null, %s]}",
        "{\"result\": {\"total\": 1, \"posts\": [%s]}}",
        "{\"data\": {\"allPost\": [%s]}}",
        "{\"data\": {\"Post\": %s}}"
      })
  void opensEveryEnvelope(String envelope) {
    assertThat(
            reader()
                .readOne(envelope.formatted("{\"_id\": \"p1\", \"slug\": {\"current\": \"rye\"}}"))
                .slug())
        .isEqualTo("rye");
  }

  @Test
  void doesNotTakeAProjectionForAWrapper() {
    Content post =
        reader()
            .readOne(
                "{\"result\": {\"title\": \"Rye\", \"author\": {\"_id\": \"a1\", \"name\": \"Kitchen\"}}}");

    assertThat(post.title()).isEqualTo("Rye");
    assertThat(
            reader()
                .read(
                    "{\"result\": {\"total\": 2, \"posts\": [{\"title\": \"A\"}, {\"title\": \"B\"}]}}"))
        .extracting(Content::title)
        .containsExactly("A", "B");
    assertThat(reader().read("{\"result\": 12}")).isEmpty();
    assertThat(reader().read("{\"result\": {\"posts\": [], \"total\": 0}}")).isEmpty();
  }

  @Test
  void readsPortableTextAndAssets() {
    Content post =
        reader()
            .readOne(
                """
        {"_id": "p1", "_type": "post",
         "mainImage": {"_sanityAsset": "image@file://./images/0a1b-80x60.png"},
         "recipe": {"_type": "file", "asset": {"_ref": "file-0123456789abcdef0123-pdf"}},
         "body": [
           {"_type": "block", "markDefs": [{"_type": "internalLink", "reference": {"_ref": "p2"}}], "children": [
             {"_type": "span", "text": "Un"}, {"_type": "span", "text": "sifted\\u00a0rye"},
             {"_type": "price"}, {"_type": "span", "text": "flour"}]},
           {"_type": "image", "_key": "k1", "alt": "no words", "asset": {"_ref": "image-0a1b-8x6-jpg"}},
           {"_type": "code", "_key": "k2", "code": "no words"},
           {"_type": "block", "spans": [{"text": "ライ麦"}]}]}""");

    assertThat(post.wordCount()).isEqualTo(6);
    assertThat(post.blocks())
        .hasToString("[{position=1, type=image, id=k1}, {position=2, type=code, id=k2}]");
    assertThat(post.references()).hasToString("[{field=body, id=p2}]");
    assertThat(post.assets())
        .extracting(Asset::field, Asset::mimeType, Asset::width)
        .containsExactly(
            tuple("mainImage", "image/png", 80),
            tuple("recipe", "application/pdf", null),
            tuple("body", "image/jpeg", 8));
    assertThat(List.of(post.hasFeaturedImage(), post.hasImages(), post.hasCode(), post.hasVideo()))
        .containsExactly(true, true, true, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"_type\": \"localeString\", \"en\": \"Rye\", \"pt_BR\": \"Centeio\"}",
        "[{\"_key\": \"en\", \"value\": \"Rye\"}, {\"_key\": \"pt_BR\", \"value\": \"Centeio\"}]",
        "[{\"_type\": \"internationalizedArrayStringValue\", \"_key\": \"x1\", \"language\": \"en\", \"value\": \"Rye\"}, {\"_key\": \"x2\", \"language\": \"pt-BR\", \"value\": \"Centeio\"}, {\"language\": \"de\"}]"
      })
  void choosesATranslation(String title) {
    Content asked = reader(options -> options.locale("pt-br")).readOne(entry(title));

    assertThat(List.of(asked.title(), asked.locale())).containsExactly("Centeio", "pt-BR");
    assertThat(reader(options -> options.locale("de")).readOne(entry(title)).title())
        .isEqualTo("Rye");
  }

  @Test
  void takesALanguageFieldOnlyIfItIsALocale() {
    assertThat(reader().readOne("{\"_id\": \"a\", \"language\": \"pt_BR\"}").locale())
        .isEqualTo("pt-BR");
    assertThat(reader().readOne("{\"_id\": \"a\", \"language\": \"sql\"}").locale()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2026-01-15                       | 2026-01-14T23:00:00Z
      2026-01-15T10:30                 | 2026-01-15T09:30:00Z
      2026-07-15 10:30:05.123456       | 2026-07-15T08:30:05.123Z
      2026-01-15T10:30:00+0000         | 2026-01-15T10:30:00Z
      2026-01-15t10:30:00z             | 2026-01-15T10:30:00Z
      2026/1/15 1:30 pm                | 2026-01-15T12:30:00Z
      15.01.2026                       | 2026-01-14T23:00:00Z
      1/15/2026                        | 2026-01-14T23:00:00Z
      15/01/2026                       | 2026-01-14T23:00:00Z
      April 15, 2026                   | 2026-04-14T22:00:00Z
      Thu, 15 Jan 2026 10:30:00 GMT    | 2026-01-15T10:30:00Z
      1768473000000                    | 2026-01-15T10:30:00Z
      01/02/2026                       |
      2026-02-30                       |
      soon                             |
      """)
  void readsAnEditorsDateOrWarns(String written, Instant expected) {
    List<String> warnings = new ArrayList<>();

    Content post =
        reader(options -> options.zone(ZoneId.of("Europe/Berlin")).onWarning(warnings::add))
            .readOne("{\"_id\": \"a\", \"Publish_Date\": \"" + written + "\"}");

    assertThat(post.publishDate()).isEqualTo(expected);
    assertThat(warnings).hasSize(expected == null ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Mix and wait                                                    | 3 | false
      <h2>Mix</h2><p>un<b>til</b><br>smooth</p><script>a b</script>   | 3 | false
      ## Mix\\n\\n- un**til**\\n- [smooth](https://example.com/a_b)   | 3 | false
      Mix\\n\\n```\\nwait\\n```\\n                                    | 2 | true
      """)
  void countsTheWordsOfTextHtmlAndMarkdown(String body, int words, boolean code) {
    Content post =
        reader(options -> options.wordsPerMinute(2))
            .readOne("{\"_id\": \"a\", \"body\": \"" + body + "\"}");

    assertThat(post.wordCount()).isEqualTo(words);
    assertThat(post.readingTime()).isEqualTo(words == 3 ? 2 : 1);
    assertThat(post.hasCode()).isEqualTo(code);
  }

  @Test
  void takesTheMarksOutOfATableAndASummary() {
    Content post =
        reader()
            .readOne(
                "{\"_id\": \"a\", \"body\": \"| a | b |\\n|---|---|\\n| c | d |\", \"excerpt\": \"<p>Salt &amp; <b>rye</b></p>\"}");

    assertThat(post.wordCount()).isEqualTo(4);
    assertThat(post.description()).isEqualTo("Salt & rye");
    assertThat(reader().readOne("{\"_id\": \"a\", \"excerpt\": \"See [rye](/rye)\"}").description())
        .isEqualTo("See rye");
    assertThat(reader().readOne("{\"_id\": \"a\", \"excerpt\": \"<b> & 2*3_4\"}").description())
        .isEqualTo("<b> & 2*3_4");
  }

  @Test
  void takesABodyAndBlocksFromMappedPaths() {
    Content page =
        reader(
                options ->
                    options
                        .field("body", "main.text")
                        .field("blocks", "main.parts")
                        .field("product.brand", "maker"))
            .readOne(
                """
        {"_id": "a", "sku": "007", "price": "49.50", "maker": {"name": "Forge"},
         "main": {"text": "Two words", "parts": [{"_type": "hero", "_key": "k1"}]}}""");

    assertThat(page.wordCount()).isEqualTo(2);
    assertThat(page.blocks()).hasToString("[{position=1, type=hero, id=k1}]");
    assertThat(page.product()).hasToString("{sku=007, price=49.50, brand=Forge}");
  }
}
