package dev.colophon.event;

import static java.util.Objects.requireNonNull;

import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How an {@link OrderReader} reads. Immutable. */
public final class OrderOptions {
  private static final List<String> BASKET_EVENTS =
      List.of("view_cart", "begin_checkout", "add_shipping_info", "add_payment_info");

  private final @Nullable String currency;
  private final boolean withoutTax;
  private final String basketEvent;
  private final ReadOptions readOptions;

  private OrderOptions(Builder builder) {
    currency = builder.currency;
    withoutTax = builder.withoutTax;
    basketEvent = builder.basketEvent;
    readOptions = builder.readOptions;
  }

  /** Returns the options that apply when none are set. */
  public static OrderOptions defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these options. */
  public Builder toBuilder() {
    Builder builder =
        builder().withoutTax(withoutTax).basketEvent(basketEvent).readOptions(readOptions);
    return currency == null ? builder : builder.currency(currency);
  }

  /** Returns the currency of a document that names none. */
  public @Nullable String currency() {
    return currency;
  }

  /** Tells whether tax is taken out of prices that hold it. */
  public boolean withoutTax() {
    return withoutTax;
  }

  /** Returns the name of the event that a basket becomes. */
  public String basketEvent() {
    return basketEvent;
  }

  /** Returns the limits, the locale of formatted amounts, and how products are read. */
  public ReadOptions readOptions() {
    return readOptions;
  }

  /** Builds {@link OrderOptions}. A bad value throws {@link IllegalArgumentException} at once. */
  public static final class Builder {
    private @Nullable String currency;
    private boolean withoutTax;
    private String basketEvent = "view_cart";
    private ReadOptions readOptions = ReadOptions.defaults();

    private Builder() {}

    /** Sets the currency of a document that names none, as an ISO 4217 code. */
    public Builder currency(String code) {
      currency = Events.checkedCurrency(code);
      return this;
    }

    /** Takes the tax out of an order's or basket's gross prices. By default they stay as stated. */
    public Builder withoutTax(boolean withoutTax) {
      this.withoutTax = withoutTax;
      return this;
    }

    /**
     * Sets what a basket becomes: {@code view_cart}, which is the default, {@code begin_checkout},
     * {@code add_shipping_info} or {@code add_payment_info}.
     */
    public Builder basketEvent(String name) {
      Checks.require(
          BASKET_EVENTS.contains(name), Names.unknown("basket event", name, BASKET_EVENTS));
      basketEvent = name;
      return this;
    }

    /** Sets the limits, the locale of formatted amounts, and how products are read. */
    public Builder readOptions(ReadOptions options) {
      readOptions = requireNonNull(options, "options");
      return this;
    }

    /** Returns the options. */
    public OrderOptions build() {
      return new OrderOptions(this);
    }
  }
}
