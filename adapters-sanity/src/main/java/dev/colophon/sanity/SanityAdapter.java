package dev.colophon.sanity;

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
