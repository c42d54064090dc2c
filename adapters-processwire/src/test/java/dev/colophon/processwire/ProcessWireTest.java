package dev.colophon.processwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Alternate;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.content.Reference;
import dev.colophon.content.Status;
import dev.colophon.page.Colophon;
import dev.colophon.processwire.internal.ProcessWireAdapter;
import dev.colophon.testing.AdapterContract;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessWireTest extends AdapterContract {
  @Override
  protected Adapter adapter() {
    return new ProcessWireAdapter();
  }

  @Override
  protected String entry(String title) {
    return export(page(1042, "/creme/", "", "\"title\": " + title));
  }

  @Override
  protected String noMatch() {
    return export();
  }

  @Override
  protected String error(String message) {
    return "{\"error\": true, \"message\": \"" + message + "\"}";
  }

  private static String export(String... pages) {
    return """
        {"type": "ProcessWire:PageArray", "user": "admin", "pages": [%s], "fields": {"category": {"type": "FieldtypePage"}, "tags": {"type": "FieldtypePage"}}}"""
        .formatted(String.join(",", pages));
  }

  /** Later settings replace the usual ones. */
  private static String page(int id, String path, String settings, String data) {
    return """
        {"type": "ProcessWire:Page", "path": "%s", "template": "post", "settings": {"id": %d, "name": "page", "status": 1%s}, "data": {%s}}"""
        .formatted(path, id, settings, data);
  }

  @Test
  void namesWhatTheExportHolds() {
    Content post =
        reader()
            .read(
                export(
                    page(
                        3,
                        "/blog/rye/",
                        "",
                        "\"title\": \"A &amp; B\", \"summary\": \"/blog/\", \"category\": \"/blog\", \"tags\": [\"/gone/\", \"/\"]"),
                    page(2, "/blog/", "", "\"title\": \"Blog\""),
                    page(1, "/", "", "\"title\": \"Home\"")))
            .get(0);

    assertThat(post.title()).isEqualTo("A &amp; B");
    assertThat(post.description()).isEqualTo("/blog/");
    assertThat(post.category()).isEqualTo("Blog");
    assertThat(post.tags()).containsExactly("Home");
    assertThat(post.references()).extracting(Reference::id).containsExactly("/blog", "/gone/", "/");
    assertThat(Colophon.builder().layout(ProcessWire.layout()).build().page(post).render().head())
        .contains("\"breadcrumb\":\"Home \\u003e Blog\"", "\"parent_id\":\"2\"", "\"depth\":2");
  }

  @ParameterizedTest
  @CsvSource({
    "1029, 7_up, PUBLISHED, 7_up",
    "2049, rye, DRAFT, rye",
    "10241, 9.4.-1_rye, ARCHIVED, rye"
  })
  void readsTheStatusBits(int bits, String name, Status status, String slug) {
    Content content =
        reader()
            .readOne(
                export(
                    page(9, "/x/", ", \"status\": " + bits + ", \"name\": \"" + name + "\"", "")));

    assertThat(content.status()).isEqualTo(status);
    assertThat(content.slug()).isEqualTo(slug);
  }

  @Test
  void ordersARepeatersLiveItems() {
    String items =
        export(
                page(11, "/a/", ", \"sort\": 10", ""),
                page(12, "/b/", ", \"sort\": 2", ""),
                page(13, "/c/", ", \"status\": 2049", ""))
            .replace("post", "repeater_steps");

    assertThat(reader().readOne(export(page(1, "/x/", "", "\"steps\": " + items))).blocks())
        .extracting(Block::position, Block::id, Block::type)
        .containsExactly(tuple(1, "12", "repeater_steps"), tuple(2, "11", "repeater_steps"));
    assertThat(reader().read(items)).isEmpty();
  }

  @Test
  void choosesALanguage() {
    String json =
        export(
            page(
                1,
                "/x/",
                ", \"name_german\": \"seite\", \"status_german\": 1, \"name_fr\": null, \"status_fr\": 1, \"name_it\": \"pagina\", \"status_it\": 0",
                "\"title\": {\"default\": \"Bread\", \"german\": \"Brot\", \"fr\": \"\", \"it\": \"Pane\"}"));
    Function<String, Content> in =
        locale -> reader(options -> options.locale(locale)).readOne(json);

    assertThat(reader().readOne(json).locale()).isNull();
    assertThat(reader().readOne(json).alternates())
        .extracting(Alternate::locale, Alternate::slug)
        .containsExactly(tuple("de", "seite"), tuple("fr", "page"));
    assertThat(Stream.of("de-AT", "fr", "it").map(in))
        .extracting(Content::locale, Content::title, Content::slug)
        .containsExactly(
            tuple("de", "Brot", "seite"),
            tuple("fr", "Bread", "page"),
            tuple(null, "Bread", "page"));
  }

  @Test
  void readsAProductAndItsImages() {
    Content content =
        reader()
            .readOne(
                export(
                    page(
                        1,
                        "/tin/",
                        "",
                        "\"title\": \"Tin\", \"product_sku\": \"T1\", \"product_price\": \"9.5\", \"photos\": {\"a.png\": {\"url\": \"https://site.example/a.png\", \"size\": 90}}")));

    assertThat(content.product())
        .isEqualTo(Product.builder().sku("T1").price(new BigDecimal("9.5")).build());
    assertThat(content.custom()).containsEntry("productName", "Tin");
    assertThat(content.hasImages()).isTrue();
  }
}
