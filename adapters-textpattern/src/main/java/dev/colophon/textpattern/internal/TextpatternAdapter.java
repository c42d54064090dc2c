package dev.colophon.textpattern.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.page.Layout;
import dev.colophon.textpattern.Textpattern;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

/** Lets the settings and the command line find {@link Textpattern} by name. */
public final class TextpatternAdapter implements Adapter {

  @Override
  public String name() {
    return "textpattern";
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
    Checks.require(options.endpoint() != null, "Textpattern needs an endpoint: the site's URL");
    return Textpattern.client(String.valueOf(options.endpoint()), options);
  }
}
