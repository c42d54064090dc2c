package dev.colophon.cli;

import dev.colophon.config.Source;
import dev.colophon.event.OrderOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read an order. */
final class OrderFlags {
  @Option(names = "--without-tax", description = "Take the tax out of an order's gross prices.")
  private boolean withoutTax;

  @Option(
      names = "--currency",
      paramLabel = "CODE",
      description = "The currency of an order that names none.")
  private @Nullable String currency;

  @Option(
      names = "--basket-event",
      paramLabel = "NAME",
      description = "What a basket becomes, such as begin_checkout. Default: view_cart.")
  private @Nullable String basketEvent;

  /** Returns the source's options under the flags. */
  OrderOptions.Builder over(Source source) {
    OrderOptions.Builder options = source.orderOptions().toBuilder();
    try {
      if (withoutTax) {
        options.withoutTax(true);
      }
      if (currency != null) {
        options.currency(currency);
      }
      if (basketEvent != null) {
        options.basketEvent(basketEvent);
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    return options;
  }
}
