package dev.colophon.internal.orders;

import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.event.Event;
import dev.colophon.event.Item;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.Params;
import dev.colophon.internal.Text;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes GA4's events from products. An item's id is the content's, as in the lines of an order. */
public final class ProductViews {
  private ProductViews() {}

  /** Returns the {@code view_item} of a product. */
  public static Event one(Content product, OrderOptions options) {
    Event event =
        Event.of("view_item").on(product).with(Params.ITEMS, List.of(item(product).build()));
    return withCurrency(event, List.of(product), options)
        .with(Params.VALUE, facts(product).price());
  }

  /**
   * Returns the {@code view_item_list} of products, the first of which has the index {@code
   * offset}.
   */
  public static Event list(
      List<Content> products, @Nullable String listId, int offset, OrderOptions options) {
    if (products.isEmpty()) {
      throw new InputException("the list holds no product");
    }
    List<Item> items =
        IntStream.range(0, products.size())
            .mapToObj(at -> item(products.get(at)).index(offset + at).build())
            .toList();
    return withCurrency(
        Event.of("view_item_list").with(Params.ITEM_LIST_ID, listId).with(Params.ITEMS, items),
        products,
        options);
  }

  /** A price means nothing without a currency, but a product without a price needs none. */
  private static Event withCurrency(Event event, List<Content> products, OrderOptions options) {
    return products.stream()
        .map(ProductViews::facts)
        .filter(facts -> facts.price() != null)
        .findFirst()
        .map(
            facts ->
                event.with(Params.CURRENCY, new Money(facts.currency(), null, options).currency()))
        .orElse(event);
  }

  private static Item.Builder item(Content content) {
    Product facts = facts(content);
    return Line.item(content.id(), content.title(), "a product")
        .price(facts.price())
        .brand(facts.brand())
        .variant(Objects.toString(content.custom().get("variant"), ""))
        .categories(content.categories());
  }

  private static Product facts(Content content) {
    Product product = content.product();
    if (product == null) {
      throw new InputException(
          "expected an order, a basket or products, but entry "
              + Text.quote(String.valueOf(content.id()))
              + " is no product");
    }
    return product;
  }
}
