package dev.colophon.sanity;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Reads Sanity's query, document and GraphQL responses, dataset exports, and bare documents. */
public final class Sanity {
  static final String NAME = "sanity";
  static final String VENDOR = "Sanity";

  private Sanity() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new SanityReader(options);
  }

  /** Returns the webhook that verifies calls by the webhook's secret. */
  public static Webhook webhook(String secret) {
    return webhook(WebhookOptions.builder(secret).build());
  }

  /** Returns the webhook with your own options. */
  public static Webhook webhook(WebhookOptions options) {
    return new SanityWebhook(options);
  }

  /** Returns a client of a dataset. A public one needs no token. */
  public static ContentClient client(String projectId, String dataset, ClientOptions options) {
    return new SanityClient(projectId, dataset, options);
  }
}
