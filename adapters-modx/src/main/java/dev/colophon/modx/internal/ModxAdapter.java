package dev.colophon.modx.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.modx.Modx;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;

/** Lets the settings and the command line find {@link Modx} by name. */
public final class ModxAdapter implements Adapter {

  @Override
  public String name() {
    return "modx";
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return Modx.reader(options);
  }

  @Override
  public List<Layout> layouts() {
    return List.of(Modx.layout());
  }

  @Override
  public OrderReader orders(OrderOptions options) {
    return Modx.orders(options);
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return Modx.webhook(options);
  }
}
