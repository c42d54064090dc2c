package dev.colophon.sfcc;

import static java.util.Objects.requireNonNull;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.internal.Checks;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

/**
 * Lets the settings and the command line find Salesforce B2C Commerce by name. In code, use {@link
 * Sfcc}.
 */
public final class SfccAdapter implements Adapter {
  /** Called by {@link java.util.ServiceLoader}. */
  public SfccAdapter() {}

  @Override
  public String name() {
    return Sfcc.NAME;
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
    String token = options.token(false);
    Checks.require(token != null, "SCAPI needs a shopper's token");
    return Sfcc.client(
        Checks.required(settings, "short-code"),
        Checks.required(settings, "organization-id"),
        Checks.required(settings, "site-id"),
        () -> requireNonNull(token),
        options);
  }
}
