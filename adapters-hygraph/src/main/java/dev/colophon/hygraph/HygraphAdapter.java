package dev.colophon.hygraph;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.Map;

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

  @Override
  public ContentClient client(Map<String, String> settings, ClientOptions options) {
    return Hygraph.client(options);
  }
}
