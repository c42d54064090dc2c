package dev.colophon.sanity;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Lets the settings and the command line find Sanity by name. In code, use {@link Sanity}. */
public final class SanityAdapter implements Adapter {
  /** Called by {@link java.util.ServiceLoader}. */
  public SanityAdapter() {}

  @Override
  public String name() {
    return Sanity.NAME;
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Sanity.reader(options);
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Sanity.webhook(options);
  }
}
