package dev.colophon.event;

import dev.colophon.internal.Checks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An order, for {@link Events#purchase} and {@link Events#refund}. Immutable. */
public final class Order {
  private final String transactionId;
  private final String currency;
  private final List<Item> items;
  private final @Nullable BigDecimal value;
  private final @Nullable BigDecimal tax;
  private final @Nullable BigDecimal shipping;
  private final @Nullable String coupon;
  private final @Nullable String affiliation;

  private Order(Builder builder) {
    transactionId = builder.transactionId;
    currency = builder.currency;
    items = List.copyOf(builder.items);
    value = builder.value;
    tax = builder.tax;
    shipping = builder.shipping;
    coupon = builder.coupon;
    affiliation = builder.affiliation;
  }

  /**
   * Starts an order.
   *
   * @throws IllegalArgumentException if the id is empty, which would make GA4 merge all such
   *     purchases, or the currency is no ISO 4217 code
   */
  public static Builder builder(String transactionId, String currency) {
    return new Builder(transactionId, currency);
  }

  String transactionId() {
    return transactionId;
  }

  Event as(String eventName) {
    Event event =
        Events.ofItems(
            Event.of(eventName).with(Params.TRANSACTION_ID, transactionId), currency, items);
    return (value == null ? event : event.with(Params.VALUE, value))
        .with(Params.TAX, tax)
        .with(Params.SHIPPING, shipping)
        .with(Params.COUPON, coupon)
        .with(Params.AFFILIATION, affiliation);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Order order && params().equals(order.params());
  }

  @Override
  public int hashCode() {
    return params().hashCode();
  }

  @Override
  public String toString() {
    return params().toString();
  }

  private Map<String, Object> params() {
    return as("purchase").params();
  }

  /** Builds an {@link Order}. */
  public static final class Builder {
    private final String transactionId;
    private final String currency;
    private final List<Item> items = new ArrayList<>();
    private @Nullable BigDecimal value;
    private @Nullable BigDecimal tax;
    private @Nullable BigDecimal shipping;
    private @Nullable String coupon;
    private @Nullable String affiliation;

    private Builder(String transactionId, String currency) {
      this.transactionId = Checks.notBlank(transactionId, "the transaction id");
      this.currency = Events.checkedCurrency(currency);
    }

    /** Adds a line. */
    public Builder item(Item item) {
      items.add(item);
      return this;
    }

    /** Sets the value without tax and shipping. Left out, it is the sum of the lines. */
    public Builder value(@Nullable BigDecimal value) {
      this.value = value;
      return this;
    }

    /** Sets the tax. */
    public Builder tax(@Nullable BigDecimal tax) {
      this.tax = tax;
      return this;
    }

    /** Sets the cost of shipping. */
    public Builder shipping(@Nullable BigDecimal shipping) {
      this.shipping = shipping;
      return this;
    }

    /** Sets the coupon of the whole order. */
    public Builder coupon(@Nullable String coupon) {
      this.coupon = coupon;
      return this;
    }

    /** Sets the shop or partner that made the sale. */
    public Builder affiliation(@Nullable String affiliation) {
      this.affiliation = affiliation;
      return this;
    }

    /** Returns the order. */
    public Order build() {
      return new Order(this);
    }
  }
}
