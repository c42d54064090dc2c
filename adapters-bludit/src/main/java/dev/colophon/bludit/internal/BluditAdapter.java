package dev.colophon.bludit.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.bludit.Bludit;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

/** Lets the settings and the command line find {@link Bludit} by name. */
public final class BluditAdapter implements Adapter {

  @Override
  public String name() {
    return "bludit";
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Bludit.reader(options);
  }

  @Override
  public List<Layout> layouts() {
    return List.of(Bludit.layout());
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Bludit.webhook(options);
  }

  @Override
  public ContentClient client(Map<String, String> settings, ClientOptions options) {
    Checks.require(options.endpoint() != null, "Bludit needs an endpoint: the site's URL");
    return Bludit.client(String.valueOf(options.endpoint()), options);
  }
}
