package dev.colophon.hygraph.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.hygraph.Hygraph;
import dev.colophon.internal.Checks;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.Map;

/** Lets the settings and the command line find {@link Hygraph} by name. */
public final class HygraphAdapter implements Adapter {

  @Override
  public String name() {
    return "hygraph";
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
    Checks.require(
        options.endpoint() != null, "Hygraph needs an endpoint: the URL of the Content API");
    return Hygraph.client(String.valueOf(options.endpoint()), options);
  }
}
