package dev.colophon.bludit;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

/** Lets the settings and the command line find Bludit by name. In code, use {@link Bludit}. */
public final class BluditAdapter implements Adapter {
  /** Called by {@link java.util.ServiceLoader}. */
  public BluditAdapter() {}

  @Override
  public String name() {
    return Bludit.NAME;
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
    return Bludit.client(options);
  }
}
