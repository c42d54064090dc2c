package dev.colophon.contentful;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/**
 * Lets the settings and the command line find Contentful by name. In code, use {@link Contentful}.
 */
public final class ContentfulAdapter implements Adapter {
  /** Called by {@link java.util.ServiceLoader}. */
  public ContentfulAdapter() {}

  @Override
  public String name() {
    return Contentful.NAME;
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Contentful.reader(options);
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Contentful.webhook(options);
  }
}
