package dev.colophon.sfcc;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Markup;
import dev.colophon.internal.reading.Nodes;
import java.util.ArrayList;
import java.util.List;

/** A product, as SCAPI, OCAPI, a search or SFRA gives it. */
final class Products {
  private Products() {}

  /** A content asset has an id and a name too, and nothing says which is which. */
  static boolean isProduct(JsonNode document) {
    return Keys.hasAny(document, "productId")
        || (document.has("id")
            && (document.path("type").isObject()
                || Nodes.kind(document, "_type").equals("product")
                || Keys.hasAny(
                    document,
                    "price",
                    "productName",
                    "currency",
                    "brand",
                    "imageGroups",
                    "inventory",
                    "master",
                    "variants",
                    "primaryCategoryId",
                    "primaryCategory",
                    "shortDescription",
                    "longDescription",
                    "minOrderQuantity")));
  }

  static EntryMapper fill(EntryMapper mapper, JsonNode product) {
    mapper.prefer(ModelKey.TITLE, "productName", Keys.at(product, "productName"));
    mapper.content().description(Markup.plain(Keys.at(product, "shortDescription").textValue()));
    mapper.prefer(
        ModelKey.SKU, "id", product.has("id") ? product.path("id") : Keys.at(product, "productId"));
    mapper.prefer(ModelKey.BRAND, "brand", product.path("brand"));
    JsonNode price = product.path("price");
    JsonNode sales = (price.has("min") ? price.path("min") : price).path("sales");
    mapper.prefer(ModelKey.PRICE, "price", price.isObject() ? sales.path("value") : price);
    mapper.prefer(
        ModelKey.CURRENCY, "currency", (price.isObject() ? sales : product).path("currency"));
    mapper.prefer(
        ModelKey.CATEGORY, "primaryCategory", Keys.at(product, "primaryCategory").path("name"));
    mapper.addReference("primaryCategoryId", Keys.text(product, "primaryCategoryId"));
    JsonNode image =
        product.has("image")
            ? product.path("image")
            : Keys.at(product, "imageGroups").path(0).path("images").path(0);
    mapper.prefer(ModelKey.FEATURED_IMAGE, "image", image.path("link"));
    mapper.fact("masterId", Keys.text(product.path("master"), "masterId"));
    mapper.fact("variant", variant(product));
    return mapper;
  }

  /** Returns the chosen colour, size and the like; "" if none is chosen. */
  static String variant(JsonNode product) {
    List<String> names = new ArrayList<>();
    JsonNode chosen = Keys.at(product, "variationValues");
    for (JsonNode attribute : Keys.at(product, "variationAttributes")) {
      String code = chosen.path(Nodes.kind(attribute, "id")).textValue();
      String name = code == null ? Nodes.text(attribute, "displayValue") : nameOf(code, attribute);
      if (name != null) {
        names.add(name);
      }
    }
    return String.join(" / ", names);
  }

  private static String nameOf(String code, JsonNode attribute) {
    for (JsonNode value : attribute.path("values")) {
      if (Nodes.kind(value, "value").equals(code)) {
        return requireNonNullElse(Nodes.text(value, "name"), code);
      }
    }
    return code;
  }
}
