package dev.colophon.modx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Author;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Reference;
import dev.colophon.content.Status;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Params;
import dev.colophon.modx.internal.ModxAdapter;
import dev.colophon.page.Colophon;
import dev.colophon.testing.AdapterContract;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModxTest extends AdapterContract {
  @Override
  protected Adapter adapter() {
    return new ModxAdapter();
  }

  @Override
  protected String entry(String title) {
    return """
        {"id": 17, "class_key": "modDocument", "pagetitle": %s, "published": true, "createdon": 1767607200}"""
        .formatted(title);
  }

  @Override
  protected String titleField() {
    return "pagetitle";
  }

  @Override
  protected String noMatch() {
    return "{\"results\": [], \"total\": 0}";
  }

  @Override
  protected String error(String message) {
    return "{\"success\": false, \"message\": \"" + message + "\", \"object\": []}";
  }

  private Content with(String members) {
    return reader(options -> options.zone(ZoneId.of("Europe/Berlin")))
        .readOne("{\"id\": \"17\", \"pagetitle\": \"Rye\", " + members + "}");
  }

  @Test
  void readsARowWithTemplateVariables() {
    Content content =
        with(
            """
        "class_key": "MODX\\\\Revolution\\\\modDocument", "alias": "rye", "description": "", "introtext": "Dark bread", "published": "1", "deleted": "0",
        "createdon": "1767607200", "editedon": "0", "createdby": "4", "parent": 2, "context_key": "web",
        "tv.author": "The Test Kitchen", "tv.tags": "bread||rye, sour", "category": "Baking,Basics", "tv.title": "Another"
        """);

    assertThat(content.toJson())
        .isEqualTo(
            Content.builder("modx")
                .id("17")
                .type("modDocument")
                .title("Rye")
                .slug("rye")
                .description("Dark bread")
                .status(Status.PUBLISHED)
                .createDate(Instant.parse("2026-01-05T10:00:00Z"))
                .author(Author.builder().id("4").name("The Test Kitchen").build())
                .tags(List.of("bread", "rye", "sour"))
                .categories(List.of("Baking", "Basics"))
                .references(List.of(Reference.builder("parent", "2").build()))
                .custom("parentId", "2")
                .custom("context", "web")
                .custom("published", true)
                .build()
                .toJson());
  }

  @ParameterizedTest
  @CsvSource({
    "2026-07-01 12:30:00, 2026-07-01T10:30:00Z",
    "2026-01-05 1:30 pm, 2026-01-05T12:30:00Z",
    "1970-01-01 1:00 am,",
    "1969-12-31 7:00 pm,",
    "0,",
    "'',"
  })
  void readsEachSpellingOfADateAndOfNever(String text, Instant expected) {
    assertThat(with("\"publishedon\": \"" + text + "\"").publishDate()).isEqualTo(expected);
  }

  @Test
  void readsWholeNumbersThatAnExportWroteWithAPoint() {
    assertThat(reader().readOne(entry("\"Rye\"").replace("true", "1").replaceAll("\\d+", "$0.0")))
        .isEqualTo(reader().readOne(entry("\"Rye\"")));
  }

  @Test
  void warnsOnceOfAMissingZone() {
    List<String> warnings = new ArrayList<>();
    String resource = "{\"id\": 1, \"pagetitle\": \"Rye\", \"createdon\": \"2026-01-05 10:00:00\"}";

    assertThat(
            reader(options -> options.onWarning(warnings::add))
                .read("[" + resource + "," + resource + "]"))
        .extracting(Content::createDate)
        .containsOnly(Instant.parse("2026-01-05T10:00:00Z"));
    assertThat(warnings).singleElement().asString().contains("UTC", "zone");
  }

  @Test
  void aDeletedResourceIsArchivedAndAListWithoutFlagsHasNoStatus() {
    assertThat(with("\"published\": true, \"deleted\": 1").status()).isEqualTo(Status.ARCHIVED);
    assertThat(with("\"published\": 0").status()).isEqualTo(Status.DRAFT);
    assertThat(with("\"context\": \"web\"").status()).isNull();
  }

  @Test
  void decodesOnlyTheTitlesOfTheConnectorsList() {
    String resource = entry("\"R&ouml;sti &amp;amp; eggs\"");

    assertThat(reader().readOne("{\"success\": true, \"results\": [" + resource + "]}").title())
        .isEqualTo("Rösti &amp; eggs");
    for (String plain :
        List.of(
            "{\"results\": [" + resource + "]}",
            "{\"success\": true, \"object\": " + resource + "}")) {
      assertThat(reader().readOne(plain).title()).isEqualTo("R&ouml;sti &amp;amp; eggs");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'one [[!list? &a=`[[*id]] b`]] two [[$foot]]', 2",
    "'a [[ never closed', 4",
    "'a ]] b [[x]]', 3",
    "'<p>a</p><p>b</p>', 2"
  })
  void countsNoTagAsWords(String body, int words) {
    assertThat(with("\"content\": \"" + body + "\"").wordCount()).isEqualTo(words);
  }

  @Test
  void readsAProduct() {
    assertThat(
            with("\"article\": \"TIN-1\", \"price\": \"1 020.5\", \"vendor\": 3, \"vendor.name\": \"Tinworks\", \"tags\": null")
                .product())
        .isEqualTo(
            Product.builder()
                .sku("TIN-1")
                .price(new BigDecimal("1020.5"))
                .brand("Tinworks")
                .build());
  }

  @Test
  void pushesTheConventionalKeys() {
    Content content = with("\"publishedon\": 1767607200, \"uri\": \"rye.html\", \"tags\": \"a,b\"");

    assertThat(Colophon.builder().layout(Modx.layout()).build().page(content).render().head())
        .contains(
            "\"resourceId\":\"17\"",
            "\"pageUri\":\"rye.html\"",
            "\"publishedOn\":\"2026-01-05\"",
            "\"tags\":[\"a\",\"b\"]");
  }

  @Test
  void leavesOutADateAndAPriceThatNoPageCouldHold() {
    List<String> warnings = new ArrayList<>();
    Content content =
        Modx.reader(ReadOptions.builder().onWarning(warnings::add).build())
            .readOne(
                """
      {"id": 8, "pagetitle": "Tin", "price": 1e400, "createdon": "0000-01-01T00:00:00+18:00", "publishedon": "9999-12-31T23:59:59-05:00"}""");

    assertThat(content.toJson()).doesNotContain("Date", "price");
    assertThat(String.join("\n", warnings)).contains("out of range", "from 0 to 9999");
    assertThat(Colophon.builder().gtm("GTM-ABC123").build().page(content).render().hasTags())
        .isTrue();
  }

  @Test
  void eventsHaveTheKeysOfItsGuides() {
    Event search = Events.search("rye").with(Params.SEARCH_RESULTS_COUNT, 12);

    assertThat(Colophon.builder().layout(Modx.layout()).build().page().push(search).render().head())
        .contains("{\"event\":\"search\"", "\"searchTerm\":\"rye\"", "\"searchResults\":12");
  }
}
