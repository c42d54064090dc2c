package dev.colophon.content;

import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an entry says of the product that it describes. Immutable. */
public final class Product {
  private final @Nullable String sku;
  private final @Nullable BigDecimal price;
  private final @Nullable String currency;
  private final @Nullable String brand;

  private Product(Builder builder) {
    sku = builder.sku;
    price = builder.price;
    currency = builder.currency;
    brand = builder.brand;
  }

  /** Starts a product. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the stock-keeping unit. */
  public @Nullable String sku() {
    return sku;
  }

  /** Returns the price of one. */
  public @Nullable BigDecimal price() {
    return price;
  }

  /** Returns the price's currency. */
  public @Nullable String currency() {
    return currency;
  }

  /** Returns the brand's name. */
  public @Nullable String brand() {
    return brand;
  }

  Map<String, Object> toMap() {
    return Values.sparse()
        .put("sku", sku)
        .put("price", price)
        .put("currency", currency)
        .put("brand", brand)
        .map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Product that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }

  /** Builds a {@link Product}. Null or blank text means not known. */
  public static final class Builder {
    private @Nullable String sku;
    private @Nullable BigDecimal price;
    private @Nullable String currency;
    private @Nullable String brand;

    private Builder() {}

    /** Sets the stock-keeping unit. */
    public Builder sku(@Nullable String sku) {
      this.sku = Text.orNull(sku);
      return this;
    }

    /** Sets the price of one. */
    public Builder price(@Nullable BigDecimal price) {
      this.price = price;
      return this;
    }

    /** Sets the price's currency. */
    public Builder currency(@Nullable String currency) {
      this.currency = Text.orNull(currency);
      return this;
    }

    /** Sets the brand's name. */
    public Builder brand(@Nullable String brand) {
      this.brand = Text.orNull(brand);
      return this;
    }

    /** Returns the product. */
    public Product build() {
      return new Product(this);
    }
  }
}
