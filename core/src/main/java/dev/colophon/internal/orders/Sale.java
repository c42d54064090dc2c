package dev.colophon.internal.orders;

import dev.colophon.InputException;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Item;
import dev.colophon.event.Order;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.Params;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Text;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of an order or basket, as GA4 means them.
 *
 * @param value the goods after all discounts, without shipping
 */
public record Sale(
    Money money,
    List<Line> lines,
    @Nullable BigDecimal value,
    @Nullable BigDecimal tax,
    @Nullable BigDecimal shipping,
    @Nullable String coupon) {
  /** Refuses an order that came to nothing. */
  public static InputException noPurchase(@Nullable String number, String state) {
    return new InputException(
        (number == null ? "the order" : "order " + Text.quote(number))
            + " is no purchase: its status is "
            + state);
  }

  /** Refuses several orders in one input. */
  public static InputException listOfOrders() {
    return new InputException("expected one order, but found a list of them; read each by itself");
  }

  /** Returns the purchase of an order that has a number, else the event of a basket. */
  public Event toEvent(@Nullable String number, Customer buyer, OrderOptions options) {
    List<Item> items =
        lines.stream()
            .filter(line -> line.quantity().signum() > 0)
            .map(line -> line.toItem(money))
            .toList();
    if (number != null && items.isEmpty()) {
      options
          .readOptions()
          .warn("order " + Text.quote(number) + " has no products, so its purchase has no items");
    }
    Event event = number == null ? basket(options.basketEvent(), items) : purchase(number, items);
    return buyer.equals(Customer.builder().build())
        ? event
        : event.by(Visitor.builder().customer(buyer).build());
  }

  private Event purchase(String number, List<Item> items) {
    BigDecimal total = value != null ? value : Line.total(lines);
    if (total == null) {
      throw new InputException(
          "order " + Text.quote(number) + " has no total and no line with a price");
    }
    Order.Builder order =
        Order.builder(number, money.currency())
            .value(money.round(total))
            .tax(tax)
            .shipping(shipping)
            .coupon(coupon);
    items.forEach(order::item);
    return Events.purchase(order.build());
  }

  private Event basket(String name, List<Item> items) {
    return Event.of(name)
        .with(Params.CURRENCY, money.currency())
        .with(Params.VALUE, value)
        .with(Params.ITEMS, items)
        .with(Params.TAX, tax)
        .with(Params.SHIPPING, shipping)
        .with(Params.COUPON, coupon);
  }
}
