package dev.colophon.sfcc;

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
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A basket or order of SCAPI or OCAPI. */
final class ApiOrder {
  private final JsonNode order;
  private final OrderOptions options;
  private final Money money;

  ApiOrder(JsonNode order, OrderOptions options) {
    this.order = order;
    this.options = options;
    String currency = Nodes.text(order, "currency");
    money = new Money("N/A".equals(currency) ? null : currency, null, options);
  }

  Event toEvent() {
    Sale stated =
        new Sale(
            money,
            lines(null),
            amount("productTotal"),
            amount("taxTotal"),
            amount("shippingTotal"),
            coupons(Keys.at(order, "orderPriceAdjustments")));
    boolean untax =
        options.withoutTax()
            && Taxation.isGross(Nodes.text(order, "taxation"), stated, amount("orderTotal"));
    JsonNode customer = Keys.at(order, "customerInfo");
    Customer buyer =
        SfccOrders.buyer(Keys.at(order, "billingAddress"))
            .email(Nodes.text(customer, "email"))
            .externalId(
                Nodes.text(customer, "customerNo", "customer_no", "customerId", "customer_id"))
            .build();
    return (untax ? withoutTax(stated) : stated)
        .toEvent(Keys.text(order, "orderNo"), buyer, options);
  }

  /** The unadjusted taxes would count tax on a discount, such as on free shipping. */
  private Sale withoutTax(Sale gross) {
    BigDecimal value = less(gross.value(), "adjustedMerchandizeTotalTax");
    BigDecimal shipping = less(gross.shipping(), "adjustedShippingTotalTax");
    BigDecimal grossValue = requireNonNullElse(gross.value(), BigDecimal.ZERO);
    BigDecimal meanRate =
        value == null || value.signum() == 0
            ? BigDecimal.ZERO
            : grossValue.subtract(value).divide(value, MathContext.DECIMAL128);
    return new Sale(money, lines(meanRate), value, gross.tax(), shipping, gross.coupon());
  }

  private @Nullable BigDecimal less(@Nullable BigDecimal gross, String taxKey) {
    if (gross == null || gross.signum() == 0) {
      return gross;
    }
    BigDecimal tax = amount(taxKey);
    if (tax == null) {
      throw new InputException("the tax cannot be taken out: " + taxKey + " is not calculated yet");
    }
    return gross.subtract(tax);
  }

  /** Reads the lines; with a rate, without tax. That rate is for lines that state none. */
  private List<Line> lines(@Nullable BigDecimal meanRate) {
    JsonNode items = Keys.at(order, "productItems");
    boolean prorated =
        items
            .valueStream()
            .allMatch(
                item ->
                    Keys.at(item, "priceAfterOrderDiscount").isValueNode()
                        && !Keys.at(item, "priceAfterOrderDiscount").isNull());
    List<Line> gross = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    for (JsonNode item : items) {
      String place = "productItems[" + lines.size() + "]";
      gross.add(withOptions(item, place, prorated, null));
      lines.add(withOptions(item, place, prorated, meanRate));
    }
    BigDecimal discount =
        sum(Keys.at(order, "orderPriceAdjustments"), "orderPriceAdjustments").negate();
    BigDecimal grossTotal = Line.total(gross);
    BigDecimal total = Line.total(lines);
    if (prorated || grossTotal == null || total == null || grossTotal.signum() == 0) {
      return lines;
    }
    return Line.share(lines, discount.multiply(total).divide(grossTotal, MathContext.DECIMAL128));
  }

  /** A line's prices leave its options out. A bundle's hold its parts. */
  private Line withOptions(
      JsonNode item, String place, boolean prorated, @Nullable BigDecimal meanRate) {
    Item.Builder product =
        Line.item(
                Keys.text(item, "productId"),
                Nodes.text(item, "productName", "product_name", "itemText", "item_text"),
                place)
            .coupon(coupons(Keys.at(item, "priceAdjustments")));
    Line line = line(product, item, place, prorated, meanRate);
    for (JsonNode option : Keys.at(item, "optionItems")) {
      line = line.plus(line(product, option, place + ".optionItems", prorated, meanRate));
    }
    return line;
  }

  private Line line(
      Item.Builder product,
      JsonNode item,
      String place,
      boolean prorated,
      @Nullable BigDecimal meanRate) {
    BigDecimal quantity = Line.quantity(item.path("quantity"), place + ".quantity", money);
    BigDecimal listed = amount(item, place, "price");
    BigDecimal paid = prorated ? amount(item, place, "priceAfterOrderDiscount") : null;
    if (paid == null) {
      paid = amount(item, place, "priceAfterItemDiscount");
    }
    if (paid == null && Keys.at(item, "bonusProductLineItem").asBoolean()) {
      paid = BigDecimal.ZERO;
    } else if (paid == null && listed != null) {
      paid = listed.add(sum(Keys.at(item, "priceAdjustments"), place + ".priceAdjustments"));
    }
    Line line = new Line(product, quantity, listed, paid);
    return meanRate == null
        ? line
        : line.scaled(
            BigDecimal.ONE,
            BigDecimal.ONE.add(requireNonNullElse(taxRate(item, place, listed), meanRate)));
  }

  /** A line that states no rate may state the tax in its price. */
  private @Nullable BigDecimal taxRate(JsonNode item, String place, @Nullable BigDecimal gross) {
    BigDecimal rate = amount(item, place, "taxRate");
    BigDecimal tax = amount(item, place, "tax");
    BigDecimal basis = amount(item, place, "taxBasis");
    BigDecimal taxed = basis != null ? basis : gross;
    return rate != null || tax == null || taxed == null || taxed.compareTo(tax) <= 0
        ? rate
        : tax.divide(taxed.subtract(tax), MathContext.DECIMAL128);
  }

  private BigDecimal sum(JsonNode adjustments, String place) {
    BigDecimal sum = BigDecimal.ZERO;
    for (JsonNode adjustment : adjustments) {
      sum = sum.add(requireNonNullElse(amount(adjustment, place, "price"), BigDecimal.ZERO));
    }
    return sum;
  }

  /** A coupon that is valid but did nothing has no adjustment. */
  private static @Nullable String coupons(JsonNode adjustments) {
    return Text.orNull(
        adjustments
            .valueStream()
            .map(adjustment -> Keys.text(adjustment, "couponCode"))
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(",")));
  }

  private @Nullable BigDecimal amount(String key) {
    return money.read(Keys.at(order, key), key);
  }

  private @Nullable BigDecimal amount(JsonNode parent, String place, String key) {
    return money.read(Keys.at(parent, key), place + "." + key);
  }
}
