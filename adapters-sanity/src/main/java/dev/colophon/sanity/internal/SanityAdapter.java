package dev.colophon.sanity.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

/** Lets the settings and the command line find {@link Sanity} by name. */
public final class SanityAdapter implements Adapter {

  @Override
  public String name() {
    return "sanity";
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Sanity.reader(options);
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Sanity.webhook(options);
  }

  @Override
  public List<String> clientKeys() {
    return List.of("project-id", "dataset");
  }

  @Override
  public ContentClient client(Map<String, String> settings, ClientOptions options) {
    return Sanity.client(
        Checks.required(settings, "project-id"),
        settings.getOrDefault("dataset", "production"),
        options);
  }
}
