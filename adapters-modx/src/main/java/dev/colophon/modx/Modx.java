package dev.colophon.modx;

import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.internal.webhook.StandardWebhook;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Reads MODX Revolution's resources, and miniShop2's products and orders. */
public final class Modx {
  static final String NAME = "modx";
  static final String VENDOR = "MODX";

  private Modx() {}

  /** Returns a reader that knows the usual field names, and reads local times as UTC. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new ModxReader(options);
  }

  /** Returns the layout {@code modx}, whose push is {@code page_data_ready}. */
  public static Layout layout() {
    return ModxLayout.LAYOUT;
  }

  /**
   * Returns a reader of miniShop2's orders and products. They name no currency, so the options
   * must.
   */
  public static OrderReader orders(OrderOptions options) {
    return new MiniShopOrders(options);
  }

  /**
   * Returns the reader of calls that the site signs by the Standard Webhooks scheme.
   *
   * @throws IllegalArgumentException if the secret is missing, or malformed after its {@code
   *     whsec_}
   */
  public static Webhook webhook(String secret) {
    return webhook(WebhookOptions.builder(secret).build());
  }

  /** Like {@link #webhook(String)}, with your own options. */
  public static Webhook webhook(WebhookOptions options) {
    return new StandardWebhook(
        NAME, reader(options.readOptions()), orders(options.orderOptions()), options);
  }
}
