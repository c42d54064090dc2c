package dev.colophon.hygraph;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Reads responses of Hygraph's Content API. */
public final class Hygraph {
  static final String NAME = "hygraph";
  static final String VENDOR = "Hygraph";

  private Hygraph() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new HygraphReader(options);
  }

  /** Returns the webhook that verifies calls by the webhook's secret key. */
  public static Webhook webhook(String secret) {
    return webhook(WebhookOptions.builder(secret).build());
  }

  /** Returns the webhook with your own options. */
  public static Webhook webhook(WebhookOptions options) {
    return new HygraphWebhook(options);
  }

  /** Returns a client of the Content API, given its whole URL. */
  public static ContentClient client(String url, ClientOptions options) {
    return new HygraphClient(url, options);
  }
}
