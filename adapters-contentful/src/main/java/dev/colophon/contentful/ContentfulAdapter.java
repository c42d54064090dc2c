package dev.colophon.contentful;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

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

  @Override
  public List<String> clientKeys() {
    return List.of("space-id");
  }

  @Override
  public ContentClient client(Map<String, String> settings, ClientOptions options) {
    return Contentful.client(Checks.required(settings, "space-id"), options);
  }
}
