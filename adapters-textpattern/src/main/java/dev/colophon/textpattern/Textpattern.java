package dev.colophon.textpattern;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.webhook.StandardWebhook;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Reads Textpattern's article rows, Atom feed and set-up XML. */
public final class Textpattern {
  static final String NAME = "textpattern";
  static final String VENDOR = "Textpattern";

  private Textpattern() {}

  /** Returns a reader that knows the usual field names, and reads local times as UTC. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new TextpatternReader(options);
  }

  /** Returns the layout {@code textpattern}, whose push is {@code page_data_ready}. */
  public static Layout layout() {
    return TextpatternLayout.LAYOUT;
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

  /**
   * Returns a client of the Atom feed of the site at a URL. It sees the newest 100 live articles.
   */
  public static ContentClient client(String siteUrl, ClientOptions options) {
    return new TextpatternClient(siteUrl, options);
  }
}
