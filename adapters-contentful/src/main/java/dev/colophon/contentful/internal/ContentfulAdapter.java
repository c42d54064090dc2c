package dev.colophon.contentful.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.contentful.Contentful;
import dev.colophon.internal.Checks;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

/** Lets the settings and the command line find {@link Contentful} by name. */
public final class ContentfulAdapter implements Adapter {

  @Override
  public String name() {
    return "contentful";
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
