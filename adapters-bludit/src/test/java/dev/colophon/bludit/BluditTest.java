package dev.colophon.bludit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.adapter.Adapter;
import dev.colophon.bludit.internal.BluditAdapter;
import dev.colophon.content.Content;
import dev.colophon.content.Reference;
import dev.colophon.content.Status;
import dev.colophon.testing.AdapterContract;
import java.nio.charset.Charset;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BluditTest extends AdapterContract {
  private static final String GUARD = "<?php defined('BLUDIT') or die('Bludit CMS.'); ?>\n";
  private static final String PAGES =
      GUARD
          + """
      {"bread/rye": {"title": "Rye &amp; crème", "type": "sticky", "uuid": "u1", "category": "baking", "tags": {"sour-dough": "Sour, dough"},
                     "date": "2026-07-01 12:00:00", "dateModified": "", "custom": [false]}}
      """;

  @Override
  protected Adapter adapter() {
    return new BluditAdapter();
  }

  @Override
  protected String entry(String title) {
    return """
        {"status": "0", "message": "Page", "data": {"key": "creme", "uuid": "4f1c", "title": %s, "type": "published", "category": false, "tags": ""}}"""
        .formatted(title);
  }

  @Override
  protected String noMatch() {
    return "{\"status\": \"0\", \"message\": \"List of pages\", \"data\": []}";
  }

  @Override
  protected String error(String message) {
    return "{\"status\": \"1\", \"message\": \"" + message + "\"}";
  }

  @Test
  void readsThePagesOfACategory() {
    Content content =
        reader(options -> options.zone(ZoneId.of("Asia/Tokyo")))
            .readOne(
                """
        {"status": "0", "message": "Category", "data": {"key": "baking", "name": "Baking", "pages": [
          {"key": 2026, "title": "Type &amp;amp; for &quot;and&quot;", "type": "scheduled", "category": "Salt &amp; fat", "tags": "R&D,rye", "username": "admin",
           "content": "<p>One</p><p>two</p>", "date": "5. Januar", "dateRaw": "2026-01-05 11:00:00", "dateUTC": "2026-01-05 10:00:00", "coverImage": "a.png"}]}}""");

    assertThat(content.id()).isEqualTo("2026");
    assertThat(content.title()).isEqualTo("Type &amp; for \"and\"");
    assertThat(content.status()).isEqualTo(Status.DRAFT);
    assertThat(content.category()).isEqualTo("Salt & fat");
    assertThat(content.tags()).containsExactly("R&D", "rye");
    assertThat(content.author().id()).isEqualTo("admin");
    assertThat(content.publishDate()).isEqualTo("2026-01-05T10:00:00Z");
    assertThat(content.wordCount()).isEqualTo(2);
    assertThat(content.hasFeaturedImage()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsTheFlatFileHoweverItWasSaved(String charset) {
    Content content =
        reader(options -> options.zone(ZoneId.of("Europe/Berlin")))
            .readOne(("\uFEFF" + PAGES.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

    assertThat(content.title()).isEqualTo("Rye & crème");
    assertThat(content.slug()).isEqualTo("rye");
    assertThat(content.tags()).containsExactly("Sour, dough");
    assertThat(content.publishDate()).isEqualTo("2026-07-01T10:00:00Z");
    assertThat(content.category()).isNull();
    assertThat(content.references())
        .containsExactly(Reference.builder("category", "baking").build());
  }

  @Test
  void takesNamesAndTheZoneFromTheOtherFiles() {
    Content content =
        reader()
            .readOne(
                GUARD
                    + "{\"baking\": {\"name\": \"Bread &amp; buns\", \"list\": []}}"
                    + PAGES
                    + GUARD
                    + "{\"title\": \"Kitchen\", \"timezone\": \"Asia/Tokyo\", \"locale\": \"ja_JP, ja\"}");

    assertThat(content.category()).isEqualTo("Bread & buns");
    assertThat(content.publishDate()).isEqualTo("2026-07-01T03:00:00Z");
    assertThat(content.locale()).isEqualTo("ja-JP");
  }

  @Test
  void refusesWithTheCause() {
    assertThat(reader().read(GUARD + "[]")).isEmpty();
    assertRefused(
        () -> reader().read("{\"message\": \"Invalid API token.\"}"), "Invalid API token");
    assertRefused(() -> reader().read(GUARD + "{\"a\": "), "line 2");
    assertRefused(() -> reader().read(PAGES.getBytes(ISO_8859_1)), "not UTF-8 at line 2");
  }
}
