package dev.colophon.page;

import dev.colophon.content.Alternate;
import dev.colophon.content.Asset;
import dev.colophon.content.Author;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.content.Reference;
import dev.colophon.content.Status;
import dev.colophon.event.Param;
import dev.colophon.event.Params;
import dev.colophon.internal.Values;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for everything that can be pushed. The tracking plan takes its types from these. */
final class Examples {
  private static final Content CONTENT =
      Content.builder("cms")
          .id("4fX9")
          .type("recipe")
          .title("Sourdough for beginners")
          .slug("sourdough-for-beginners")
          .description("A first loaf in five steps.")
          .locale("en-US")
          .status(Status.PUBLISHED)
          .categories(List.of("Baking"))
          .tags(List.of("bread", "basics"))
          .author(Author.builder().id("7aQ2").name("The Test Kitchen").build())
          .createDate(Instant.parse("2026-01-02T09:00:00Z"))
          .publishDate(Instant.parse("2026-01-05T10:00:00Z"))
          .updateDate(Instant.parse("2026-01-09T16:30:00Z"))
          .version("3")
          .wordCount(840)
          .readingTime(5)
          .hasFeaturedImage(true)
          .hasImages(true)
          .hasVideo(true)
          .hasCode(true)
          .breadcrumbs(List.of("Recipes", "Baking"))
          .product(
              Product.builder()
                  .sku("PAN-28")
                  .price(new BigDecimal("49.5"))
                  .currency("EUR")
                  .brand("House")
                  .build())
          .blocks(
              List.of(
                  Block.builder(1).type("hero").variation("wide").label("Top").id("b1").build()))
          .references(List.of(Reference.builder("related", "9kL1").type("recipe").build()))
          .alternates(
              List.of(Alternate.builder().id("5gY0").locale("de-DE").slug("sauerteig").build()))
          .assets(List.of(Asset.builder("image").id("a1").name("loaf.jpg").build()))
          .origin("environment", "live")
          .custom("level", "beginner")
          .build();

  private static final Facts FACTS =
      new Facts(
          CONTENT,
          CONTENT.type(),
          "/recipes/sourdough",
          CONTENT.title(),
          CONTENT.locale(),
          "production",
          true,
          User.builder()
              .id("u1042")
              .type("member")
              .loginState("logged_in")
              .segment("bakers")
              .build());

  private static final Map<String, Object> IN_BROWSER =
      Map.of("search", "?page=2", "ageInDays", 12, "daysSinceUpdate", 8, "wasUpdated", true);

  private Examples() {}

  /** Returns null for a field that only some CMS or site has, whose type is not known. */
  static @Nullable Object of(Key key) {
    String inBrowser = key.value().inBrowser();
    if (inBrowser != null && IN_BROWSER.containsKey(inBrowser)) {
      return IN_BROWSER.get(inBrowser);
    }
    boolean isOwnField = key.value().name().startsWith("content.custom.");
    Object value = isOwnField && key.formats().isEmpty() ? null : key.read(FACTS);
    if (key.list() != null && value instanceof List<?> column) {
      value = column.get(0);
    }
    return value == null ? null : Values.freeze(value);
  }

  static Object of(Param<?> param) {
    boolean isList = param.kind() == Param.Kind.TEXT_LIST;
    if (!param.allowedValues().isEmpty()) {
      return isList ? param.allowedValues().subList(0, 1) : param.allowedValues().get(0);
    }
    return switch (param.kind()) {
      case TEXT -> param.name().equals(Params.CURRENCY.name()) ? "EUR" : "example";
      case INTEGER -> 1;
      case DECIMAL -> new BigDecimal("0.5");
      case BOOLEAN -> true;
      case TEXT_LIST -> List.of("one", "two");
      case ITEMS ->
          List.of(
              Values.sparse()
                  .put("item_id", "PAN-28")
                  .put("item_name", "Cast iron pan")
                  .put("price", new BigDecimal("0.5"))
                  .put("quantity", 1)
                  .map());
    };
  }
}
