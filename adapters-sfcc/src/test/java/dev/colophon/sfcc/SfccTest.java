package dev.colophon.sfcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.content.Reference;
import dev.colophon.sfcc.internal.SfccAdapter;
import dev.colophon.testing.AdapterContract;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SfccTest extends AdapterContract {
  @Override
  protected Adapter adapter() {
    return new SfccAdapter();
  }

  @Override
  protected String entry(String title) {
    return "{\"id\": \"dish-01\", \"name\": " + title + ", \"price\": 12.5, \"currency\": \"EUR\"}";
  }

  @Override
  protected String titleField() {
    return "name";
  }

  @Override
  protected String noMatch() {
    return "{\"limit\": 25, \"offset\": 0, \"query\": \"spork\", \"total\": 0}";
  }

  @Override
  protected String error(String message) {
    return "{\"title\": \"Unauthorized\", \"type\": \"https://shop.example/errors/1\", \"detail\": \""
        + message
        + "\"}";
  }

  @Test
  void readsAProductInEitherSpelling() {
    String scapi =
        """
        {"id": "tin-s", "name": "Tin", "price": 9, "currency": "EUR", "shortDescription": "<b>Small</b> tin", "primaryCategoryId": "tins", "master": {"masterId": "tin"},
         "variants": [{"productId": "tin-l"}], "variationValues": {"size": "S"}, "variationAttributes": [{"id": "size", "values": [{"value": "S", "name": "Small"}]}]}""";
    Content product = reader().readOne(scapi);

    assertThat(product.description()).isEqualTo("Small tin");
    assertThat(product.category()).isNull();
    assertThat(product.references()).extracting(Reference::id).containsExactly("tins");
    assertThat(product.custom()).isEqualTo(Map.of("masterId", "tin", "variant", "Small"));
    assertThat(reader().readOne(SfccOrdersTest.snakeCase(scapi))).isEqualTo(product);
  }

  @Test
  void readsHitsAndContentAssets() {
    assertThat(
            reader()
                .readOne("{\"hits\": [{\"product_id\": \"tin\", \"product_name\": \"Tin\"}]}")
                .product())
        .isEqualTo(Product.builder().sku("tin").build());
    assertThat(
            reader()
                .read(
                    "{\"data\": [{\"id\": \"faq\", \"name\": \"FAQ\", \"c_body\": \"<p>Ask us</p>\"}]}"))
        .extracting(Content::type, Content::product, Content::wordCount)
        .containsExactly(tuple("content", null, 2));
  }

  @Test
  void readsAnSfraProductWithARangeOfPrices() {
    String json =
        """
        {"locale": "%s", "product": {"uuid": "u", "id": "tin", "productName": "Tin", "price": {"type": "range", "min": {"sales": {"value": 9, "currency": "CHF"}}}}}""";

    assertThat(reader().readOne(json.formatted("de_CH")).locale()).isEqualTo("de-CH");
    assertThat(reader().readOne(json.formatted("default")).locale()).isNull();
    assertThat(reader().readOne(json.formatted("")).product())
        .isEqualTo(Product.builder().sku("tin").price(new BigDecimal(9)).currency("CHF").build());
  }

  @Test
  void takesAPagesTopComponentsAsBlocks() {
    assertThat(
            reader()
                .readOne(
                    """
        {"id": "home", "typeId": "store", "data": {}, "regions": [{"components": [{"id": "a", "typeId": "grid", "regions": [{"components": [{"id": "x"}]}]}]},
         {"id": "empty"}, {"components": [{"id": "b", "typeId": "banner"}]}]}""")
                .blocks())
        .extracting(Block::id, Block::type)
        .containsExactly(tuple("a", "grid"), tuple("b", "banner"));
  }

  @Test
  void refusesFaultsAndOrders() {
    assertRefused(
        () ->
            reader()
                .read(
                    "{\"_v\": \"23.2\", \"fault\": {\"type\": \"NotFound\", \"message\": \"No such product\"}}"),
        "No such product");
    assertRefused(() -> reader().read("{\"orderNo\": \"1\"}"), "colophon order");
  }

  @Test
  void readsAnAssetThatHasNoName() {
    assertThat(Sfcc.reader().readOne("{\"_type\": \"content\", \"id\": \"footer\"}").id())
        .isEqualTo("footer");
  }
}
