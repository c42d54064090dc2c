package dev.colophon.sfcc.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.internal.Checks;
import dev.colophon.page.Layout;
import dev.colophon.sfcc.Sfcc;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

/** Lets the settings and the command line find {@link Sfcc} by name. */
public final class SfccAdapter implements Adapter {

  @Override
  public String name() {
    return "sfcc";
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Sfcc.reader(options);
  }

  @Override
  public List<Layout> layouts() {
    return List.of(Sfcc.layout());
  }

  @Override
  public OrderReader orders(OrderOptions options) {
    return Sfcc.orders(options);
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Sfcc.webhook(options);
  }

  @Override
  public List<String> clientKeys() {
    return List.of("short-code", "organization-id", "site-id");
  }

  @Override
  public ContentClient client(Map<String, String> settings, ClientOptions options) {

    return Sfcc.client(
        Checks.required(settings, "short-code"),
        Checks.required(settings, "organization-id"),
        Checks.required(settings, "site-id"),
        options);
  }
}
