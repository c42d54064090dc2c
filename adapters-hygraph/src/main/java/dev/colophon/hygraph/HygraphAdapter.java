package dev.colophon.hygraph;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;

/** Lets the settings and the command line find Hygraph by name. In code, use {@link Hygraph}. */
public final class HygraphAdapter implements Adapter {
  /** Called by {@link java.util.ServiceLoader}. */
  public HygraphAdapter() {}

  @Override
  public String name() {
    return Hygraph.NAME;
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Hygraph.reader(options);
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Hygraph.webhook(options);
  }
}
