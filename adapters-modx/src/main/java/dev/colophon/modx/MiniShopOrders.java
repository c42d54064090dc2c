package dev.colophon.modx;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Item;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.orders.Line;
import dev.colophon.internal.orders.Money;
import dev.colophon.internal.orders.ProductViews;
import dev.colophon.internal.orders.Sale;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads miniShop2's orders: an {@code msOrder} with its {@code products}, or an object with {@code
 * order}, {@code products}, {@code address} and {@code user} as its templates get them.
 */
final class MiniShopOrders implements OrderReader {
  private static final Map<String, String> NO_PURCHASE = Map.of("4", "cancelled", "999", "draft");

  private final OrderOptions options;

  MiniShopOrders(OrderOptions options) {
    this.options = options;
  }

  @Override
  public Event read(InputStream json) {
    JsonNode envelope = JsonInput.readOne(json, options.readOptions().limits());
    JsonNode document = ModxReader.unwrap(envelope);
    JsonNode order =
        document.path("order").isObject()
            ? Nodes.merge(document.path("order"), document)
            : document;
    if (Nodes.hasAny(order, "num", "cart_cost")) {
      return purchase(order);
    }
    if (Nodes.hasAny(document.path(0), "num", "cart_cost")) {
      throw Sale.listOfOrders();
    }
    if (!document.isArray() && !document.has("pagetitle")) {
      throw Refusals.errorOrForeign("miniShop2", "an order with a num, or products", document);
    }
    List<Content> products = new ModxReader(options.readOptions()).read(envelope);
    return document.isArray()
        ? ProductViews.list(products, null, 0, options)
        : ProductViews.one(products.get(0), options);
  }

  private Event purchase(JsonNode order) {
    String number = Nodes.text(order, "num");
    JsonNode status = order.path("status");
    String state =
        NO_PURCHASE.get(
            requireNonNullElse(Nodes.code(status.isObject() ? status.path("id") : status), ""));
    if (state != null) {
      throw Sale.noPurchase(number, state);
    }
    if (number == null) {
      throw new InputException(
          "the order has no num, so a purchase could not be told from its repeat");
    }
    if (options.withoutTax()) {
      throw new InputException("miniShop2 keeps no tax, so none can be taken out");
    }
    Money money = new Money(Nodes.text(order, "currency"), null, options);
    List<Line> lines = new ArrayList<>();
    // PHP writes a list as an object when its keys are the products' ids.
    for (JsonNode product : related(order, "products", "Products")) {
      lines.add(line(product, "products[" + lines.size() + "]", money));
    }
    BigDecimal shipping = money.read(order.path("delivery_cost"), "delivery_cost");
    BigDecimal value = money.read(order.path("cart_cost"), "cart_cost");
    BigDecimal total = Line.total(lines);
    // Discount extras lower the cart's cost, and leave the lines as they were.
    List<Line> discounted =
        value == null || total == null ? lines : Line.share(lines, total.subtract(value));
    return new Sale(money, discounted, value, null, shipping, null)
        .toEvent(number, buyer(order), options);
  }

  private static Line line(JsonNode product, String place, Money money) {
    Item.Builder item =
        Line.item(
                Nodes.code(product.path(product.has("product_id") ? "product_id" : "id")),
                Nodes.text(product, "name", "pagetitle"),
                place)
            .brand(Nodes.text(product, "vendor.name"));
    BigDecimal count = Line.quantity(product.path("count"), place + ".count", money);
    BigDecimal price = money.read(product.path("price"), place + ".price");
    BigDecimal cost = money.read(product.path("cost"), place + ".cost");
    BigDecimal listed = price == null ? cost : price.multiply(count);
    return new Line(item, count, listed, cost == null ? listed : cost);
  }

  /** The receiver is one text, which may start with either name, so it is left out. */
  private static Customer buyer(JsonNode order) {
    JsonNode address = related(order, "address", "Address");
    JsonNode user = related(order, "user", "UserProfile");
    String email = Nodes.text(address, "email");
    String phone = Nodes.text(address, "phone");
    String userId = Nodes.text(order, "user_id");
    return Customer.builder()
        .email(email != null ? email : Nodes.text(user, "email"))
        .phone(phone != null ? phone : Nodes.text(user, "mobilephone", "phone"))
        .street(Nodes.text(address, "street"))
        .city(Nodes.text(address, "city"))
        .region(Nodes.text(address, "region"))
        .postalCode(Nodes.text(address, "index"))
        .country(Nodes.text(address, "country"))
        .externalId("0".equals(userId) ? null : userId)
        .build();
  }

  /** Finds related rows under the templates' name for them, or under xPDO's alias. */
  private static JsonNode related(JsonNode order, String name, String alias) {
    return order.path(name).isContainerNode() ? order.path(name) : order.path(alias);
  }
}
