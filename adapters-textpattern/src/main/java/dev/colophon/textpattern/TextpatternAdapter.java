package dev.colophon.textpattern;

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

/**
 * Lets the settings and the command line find Textpattern by name. In code, use {@link
 * Textpattern}.
 */
public final class TextpatternAdapter implements Adapter {
  /** Called by {@link java.util.ServiceLoader}. */
  public TextpatternAdapter() {}

  @Override
  public String name() {
    return Textpattern.NAME;
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Textpattern.reader(options);
  }

  @Override
  public List<Layout> layouts() {
    return List.of(Textpattern.layout());
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Textpattern.webhook(options);
  }

  @Override
  public ContentClient client(Map<String, String> settings, ClientOptions options) {
    return Textpattern.client(options);
  }
}
