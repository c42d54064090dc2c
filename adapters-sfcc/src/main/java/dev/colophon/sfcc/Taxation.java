package dev.colophon.sfcc;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.internal.orders.Sale;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Finds out whether prices hold their tax. */
final class Taxation {
  private Taxation() {}

  /**
   * Goes by what the document says, else by how its total adds up.
   *
   * @throws InputException if neither tells
   */
  static boolean isGross(@Nullable String stated, Sale sale, @Nullable BigDecimal grandTotal) {
    if (stated != null) {
      return stated.equalsIgnoreCase("gross");
    }
    BigDecimal value = sale.value();
    BigDecimal tax = sale.tax();
    if (value != null && tax != null && grandTotal != null) {
      BigDecimal added =
          grandTotal.subtract(value).subtract(requireNonNullElse(sale.shipping(), BigDecimal.ZERO));
      if (added.compareTo(tax) == 0 || added.signum() == 0) {
        return added.compareTo(tax) != 0;
      }
    }
    throw new InputException(
        "the tax cannot be taken out: it is ambiguous whether the prices hold it, as no taxation is stated and the totals do not tell");
  }
}
