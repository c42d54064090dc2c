package dev.colophon.contentful;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Reads responses of Contentful's Delivery, Preview, Management, Sync and GraphQL APIs. */
public final class Contentful {
  static final String NAME = "contentful";
  static final String VENDOR = "Contentful";

  private Contentful() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new ContentfulReader(options);
  }

  /** Returns the webhook that verifies calls by the space's signing secret. */
  public static Webhook webhook(String secret) {
    return webhook(WebhookOptions.builder(secret).build());
  }

  /** Returns the webhook with your own options. */
  public static Webhook webhook(WebhookOptions options) {
    return new ContentfulWebhook(options);
  }

  /** Returns a client of a space. The options need a token. */
  public static ContentClient client(String spaceId, ClientOptions options) {
    return new ContentfulClient(spaceId, options);
  }
}
