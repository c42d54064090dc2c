package dev.colophon.datocms.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.datocms.DatoCms;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.Map;

/** Lets the settings and the command line find {@link DatoCms} by name. */
public final class DatoCmsAdapter implements Adapter {

  @Override
  public String name() {
    return "datocms";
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
