package dev.colophon.internal.orders;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.event.Item;
import dev.colophon.event.Param;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One line of an order. Its amounts are for the whole quantity, and not rounded.
 *
 * @param item all but its figures
 * @param listed what it costs before any discount
 * @param paid what it costs after them
 */
public record Line(
    Item.Builder item,
    BigDecimal quantity,
    @Nullable BigDecimal listed,
    @Nullable BigDecimal paid) {
  private static final Param<BigDecimal> PART_QUANTITY = Param.decimal("quantity");

  /** Starts the item of the line at a place, or refuses a line that names no product. */
  public static Item.Builder item(@Nullable String id, @Nullable String name, String place) {
    if (id == null && name == null) {
      throw new InputException(place + ": expected a product's id or name");
    }
    return Item.builder().id(id).name(name);
  }

  /** Reads a quantity, which is one if it is left out. */
  public static BigDecimal quantity(JsonNode value, String place, Money money) {
    BigDecimal quantity = requireNonNullElse(money.read(value, place), BigDecimal.ONE);
    if (quantity.signum() < 0 || quantity.doubleValue() > Integer.MAX_VALUE) {
      throw new InputException(place + ": " + quantity.toPlainString() + " is no quantity");
    }
    return quantity;
  }

  /** Returns the sum of what is paid; null if no line has a price. */
  public static @Nullable BigDecimal total(List<Line> lines) {
    return lines.stream()
        .map(Line::paid)
        .filter(Objects::nonNull)
        .reduce(BigDecimal::add)
        .orElse(null);
  }

  /** Shares a discount on the whole order among its lines, by what each costs. */
  public static List<Line> share(List<Line> lines, BigDecimal discount) {
    BigDecimal total = total(lines);
    if (total == null || total.signum() == 0 || discount.signum() <= 0) {
      return lines;
    }
    BigDecimal rest = total.subtract(discount).max(BigDecimal.ZERO);
    return lines.stream()
        .map(line -> new Line(line.item, line.quantity, line.listed, scale(line.paid, rest, total)))
        .toList();
  }

  /** Returns the line with both amounts times {@code part / whole}, as when tax is taken out. */
  public Line scaled(BigDecimal part, BigDecimal whole) {
    return whole.signum() == 0
        ? this
        : new Line(item, quantity, scale(listed, part, whole), scale(paid, part, whole));
  }

  /** Returns the line with the cost of another in it, such as that of an option. */
  public Line plus(Line other) {
    return new Line(item, quantity, sum(listed, other.listed), sum(paid, other.paid));
  }

  Item toItem(Money money) {
    if (quantity.stripTrailingZeros().scale() <= 0) {
      item.quantity(quantity.intValue());
    } else {
      item.with(PART_QUANTITY, quantity);
    }
    if (paid != null) {
      BigDecimal discount = listed == null ? BigDecimal.ZERO : each(listed.subtract(paid), money);
      item.price(each(paid, money)).discount(discount.signum() > 0 ? discount : null);
    }
    return item.build();
  }

  private BigDecimal each(BigDecimal amount, Money money) {
    return money.round(amount.divide(quantity, MathContext.DECIMAL128));
  }

  private static @Nullable BigDecimal sum(@Nullable BigDecimal own, @Nullable BigDecimal more) {
    return own == null || more == null ? own : own.add(more);
  }

  private static @Nullable BigDecimal scale(
      @Nullable BigDecimal amount, BigDecimal part, BigDecimal whole) {
    return amount == null ? null : amount.multiply(part).divide(whole, MathContext.DECIMAL128);
  }
}
