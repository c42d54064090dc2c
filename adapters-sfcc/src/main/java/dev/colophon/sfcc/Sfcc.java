package dev.colophon.sfcc;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.internal.webhook.StandardWebhook;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Reads Salesforce B2C Commerce's products, content and orders, from SCAPI, OCAPI and SFRA. */
public final class Sfcc {
  static final String NAME = "sfcc";
  static final String VENDOR = "Salesforce B2C Commerce";

  private Sfcc() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new SfccReader(options);
  }

  /** Returns the layout {@code sfcc}, whose push is {@code page_data_ready}. */
  public static Layout layout() {
    return SfccLayout.LAYOUT;
  }

  /** Returns a reader of orders, baskets and products. */
  public static OrderReader orders(OrderOptions options) {
    return new SfccOrders(options);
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

  /**
   * Returns a client of SCAPI's shopper APIs, for the types {@code product}, {@code content} and
   * {@code page}. The options need a shopper's (SLAS) access token. Those expire, so give
   * {@linkplain ClientOptions.Builder#token(java.util.function.Supplier) a supplier}.
   */
  public static ContentClient client(
      String shortCode, String organizationId, String siteId, ClientOptions options) {
    return new ScapiClient(shortCode, organizationId, siteId, options);
  }
}
