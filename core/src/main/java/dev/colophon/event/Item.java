package dev.colophon.event;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A product in an ecommerce event. Immutable. */
public final class Item {
  private static final int MOST_CATEGORIES = 5;

  private final Map<String, Object> params;

  private Item(Map<String, Object> params) {
    this.params = Values.copyOf(params);
  }

  /** Starts an item, which needs an id or a name. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the price times the quantity; null without a price. */
  @Nullable BigDecimal total() {
    int quantity = params.get("quantity") instanceof Integer count ? count : 1;
    return params.get("price") instanceof BigDecimal price
        ? price.multiply(BigDecimal.valueOf(quantity))
        : null;
  }

  Map<String, Object> toMap() {
    return params;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item item && params.equals(item.params);
  }

  @Override
  public int hashCode() {
    return params.hashCode();
  }

  @Override
  public String toString() {
    return params.toString();
  }

  /** Builds an {@link Item}. Null or blank text means not known. */
  public static final class Builder {
    private final Map<String, Object> params = new LinkedHashMap<>();

    private Builder() {}

    /** Sets the SKU or other id. */
    public Builder id(@Nullable String id) {
      return with("item_id", id);
    }

    /** Sets the name. */
    public Builder name(@Nullable String name) {
      return with("item_name", name);
    }

    /** Sets the price of one, after discounts. */
    public Builder price(@Nullable BigDecimal price) {
      return with("price", price);
    }

    /** Sets how many; left out, one. */
    public Builder quantity(int quantity) {
      return with("quantity", quantity);
    }

    /** Sets the discount on one. */
    public Builder discount(@Nullable BigDecimal discount) {
      return with("discount", discount);
    }

    /** Sets the brand. */
    public Builder brand(@Nullable String brand) {
      return with("item_brand", brand);
    }

    /** Sets the variant, such as a colour. */
    public Builder variant(@Nullable String variant) {
      return with("item_variant", variant);
    }

    /** Sets the coupon of this line. */
    public Builder coupon(@Nullable String coupon) {
      return with("coupon", coupon);
    }

    /** Sets the shop or partner that sells it. */
    public Builder affiliation(@Nullable String affiliation) {
      return with("affiliation", affiliation);
    }

    /** Sets the place that stocks it. */
    public Builder locationId(@Nullable String locationId) {
      return with("location_id", locationId);
    }

    /** Sets its place in a list. */
    public Builder index(int index) {
      return with("index", index);
    }

    /** Sets the id of the list that showed it. */
    public Builder listId(@Nullable String listId) {
      return with("item_list_id", listId);
    }

    /** Sets the name of the list that showed it. */
    public Builder listName(@Nullable String listName) {
      return with("item_list_name", listName);
    }

    /** Sets the categories, from the widest down. GA4 takes five. */
    public Builder categories(List<String> categories) {
      for (int level = 0; level < MOST_CATEGORIES; level++) {
        with(
            level == 0 ? "item_category" : "item_category" + (level + 1),
            level < categories.size() ? categories.get(level) : null);
      }
      return this;
    }

    /** Sets any other parameter, such as one of your own or {@link Params#PROMOTION_ID}. */
    public <T> Builder with(Param<T> param, @Nullable T value) {
      return with(param.name(), param.plain(value));
    }

    private Builder with(String name, @Nullable Object value) {
      params.compute(
          name,
          (unused, old) -> value != null && Values.isKnown(value) ? Values.freeze(value) : null);
      return this;
    }

    /**
     * Returns the item.
     *
     * @throws IllegalArgumentException if it has neither an id nor a name
     */
    public Item build() {
      Checks.require(
          params.containsKey("item_id") || params.containsKey("item_name"),
          "an item needs an id or a name");
      return new Item(params);
    }
  }
}
