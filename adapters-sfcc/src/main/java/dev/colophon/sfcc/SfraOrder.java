package dev.colophon.sfcc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Item;
import dev.colophon.event.OrderOptions;
import dev.colophon.internal.Text;
import dev.colophon.internal.orders.Line;
import dev.colophon.internal.orders.Money;
import dev.colophon.internal.orders.Sale;
import dev.colophon.internal.reading.Nodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** SFRA's view model of an order or cart, whose totals are formatted text. */
final class SfraOrder {
  private final JsonNode order;
  private final JsonNode items;
  private final OrderOptions options;
  private final Money money;

  SfraOrder(JsonNode order, @Nullable String locale, OrderOptions options) {
    this.order = order;
    this.options = options;
    items = order.path("items").isArray() ? order.path("items") : order.path("items").path("items");
    String currency =
        items
            .valueStream()
            .map(item -> Nodes.text(item.path("price").path("sales"), "currency"))
            .filter(code -> code != null && !code.equals("N/A"))
            .findFirst()
            .orElse(null);
    money = new Money(currency, locale, options);
  }

  Event toEvent() {
    List<Line> lines = new ArrayList<>();
    for (JsonNode item : items) {
      lines.add(line(item, "items[" + lines.size() + "]"));
    }
    BigDecimal discount = discount("orderLevelDiscountTotal");
    BigDecimal goods = total("subTotal");
    BigDecimal shipping = total("totalShippingCost");
    Sale stated =
        new Sale(
            money,
            Line.share(lines, discount),
            goods == null ? null : goods.subtract(discount),
            total("totalTax"),
            shipping == null ? null : shipping.subtract(discount("shippingLevelDiscountTotal")),
            coupons());
    boolean untax = options.withoutTax() && Taxation.isGross(null, stated, total("grandTotal"));
    Customer buyer =
        SfccOrders.buyer(order.path("billing").path("billingAddress").path("address"))
            .email(Nodes.text(order, "orderEmail"))
            .build();
    return (untax ? withoutTax(stated) : stated)
        .toEvent(Nodes.text(order, "orderNumber"), buyer, options);
  }

  private Sale withoutTax(Sale gross) {
    if (gross.shipping() != null && gross.shipping().signum() != 0) {
      throw new InputException(
          "the tax cannot be taken out: it is ambiguous how much of totalTax is on shipping; read the order from SCAPI or OCAPI");
    }
    BigDecimal grossValue = requireNonNull(gross.value());
    BigDecimal value = grossValue.subtract(requireNonNull(gross.tax()));
    List<Line> lines = gross.lines().stream().map(line -> line.scaled(value, grossValue)).toList();
    return new Sale(money, lines, value, gross.tax(), gross.shipping(), gross.coupon());
  }

  private Line line(JsonNode item, String place) {
    Item.Builder product =
        Line.item(Nodes.text(item, "id"), Nodes.text(item, "productName"), place)
            .brand(Nodes.text(item, "brand"))
            .variant(Products.variant(item));
    BigDecimal quantity = Line.quantity(item.path("quantity"), place + ".quantity", money);
    BigDecimal each = amount(item.path("price").path("sales"), place + ".price.sales");
    BigDecimal listed = each == null ? null : each.multiply(quantity);
    BigDecimal paid = amount(item.path("priceTotal"), place + ".priceTotal");
    if (paid == null) {
      paid = item.path("isBonusProductLineItem").asBoolean() ? BigDecimal.ZERO : listed;
    }
    return new Line(product, quantity, listed, paid);
  }

  private @Nullable String coupons() {
    return Text.orNull(
        order
            .path("totals")
            .path("discounts")
            .valueStream()
            .filter(discount -> discount.path("applied").asBoolean())
            .map(discount -> Nodes.text(discount, "couponCode"))
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(",")));
  }

  private BigDecimal discount(String key) {
    return requireNonNullElse(total(key), BigDecimal.ZERO).abs();
  }

  private @Nullable BigDecimal total(String key) {
    return amount(order.path("totals").path(key), "totals." + key);
  }

  /** Of an object that gives an amount in several ways, takes the number before the text. */
  private @Nullable BigDecimal amount(JsonNode value, String place) {
    if (!value.isObject()) {
      return money.read(value, place);
    }
    for (String key : List.of("value", "price", "formatted")) {
      BigDecimal amount = money.read(value.path(key), place + "." + key);
      if (amount != null) {
        return amount;
      }
    }
    return null;
  }
}
