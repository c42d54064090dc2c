package dev.colophon.prismic.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.page.Layout;
import dev.colophon.prismic.Prismic;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;

/** Lets the settings and the command line find {@link Prismic} by name. */
public final class PrismicAdapter implements Adapter {

  @Override
  public String name() {
    return "prismic";
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Prismic.reader(options);
  }

  @Override
  public List<Layout> layouts() {
    return List.of(Prismic.layout(), Prismic.flatLayout());
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Prismic.webhook(options);
  }

  @Override
  public List<String> clientKeys() {
    return List.of("repository");
  }

  @Override
  public ContentClient client(Map<String, String> settings, ClientOptions options) {
    return Prismic.client(Checks.required(settings, "repository"), options);
  }
}
