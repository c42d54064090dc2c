package dev.colophon.datocms;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/**
 * Reads responses of DatoCMS's Content Delivery API (GraphQL) and Content Management API
 * (JSON:API).
 */
public final class DatoCms {
  static final String NAME = "datocms";
  static final String VENDOR = "DatoCMS";

  private DatoCms() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /**
   * Returns a reader with your own options. A GraphQL answer never names its locale, so give it
   * here.
   */
  public static ContentReader reader(ReadOptions options) {
    return new DatoCmsReader(options);
  }

  /**
   * Returns the webhook that verifies calls by the bearer token, or the whole {@code
   * user:password}, that the webhook sends.
   */
  public static Webhook webhook(String secret) {
    return webhook(WebhookOptions.builder(secret).build());
  }

  /** Returns the webhook with your own options. */
  public static Webhook webhook(WebhookOptions options) {
    return new DatoCmsWebhook(options);
  }

  /** Returns a client of the project that the options' token belongs to. */
  public static ContentClient client(ClientOptions options) {
    return new DatoCmsClient(options);
  }
}
