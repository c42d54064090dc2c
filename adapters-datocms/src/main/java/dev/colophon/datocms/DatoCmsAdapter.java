package dev.colophon.datocms;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.Map;

/** Lets the settings and the command line find DatoCMS by name. In code, use {@link DatoCms}. */
public final class DatoCmsAdapter implements Adapter {
  /** Called by {@link java.util.ServiceLoader}. */
  public DatoCmsAdapter() {}

  @Override
  public String name() {
    return DatoCms.NAME;
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return DatoCms.reader(options);
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return DatoCms.webhook(options);
  }

  @Override
  public ContentClient client(Map<String, String> settings, ClientOptions options) {
    return DatoCms.client(options);
  }
}
