package dev.colophon.processwire;

import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.webhook.StandardWebhook;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Reads the JSON of ProcessWire's page export. */
public final class ProcessWire {
  static final String NAME = "processwire";
  static final String VENDOR = "ProcessWire";

  private ProcessWire() {}

  /** Returns a reader that knows the usual field names, and reads local times as UTC. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new ProcessWireReader(options);
  }

  /** Returns the layout {@code processwire}, whose push is {@code page_data_ready}. */
  public static Layout layout() {
    return ProcessWireLayout.LAYOUT;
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
    return new StandardWebhook(NAME, reader(options.readOptions()), null, options);
  }
}
