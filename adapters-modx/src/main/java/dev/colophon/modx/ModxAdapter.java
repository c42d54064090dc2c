package dev.colophon.modx;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;

/** Lets the settings and the command line find MODX by name. In code, use {@link Modx}. */
public final class ModxAdapter implements Adapter {
  /** Called by {@link java.util.ServiceLoader}. */
  public ModxAdapter() {}

  @Override
  public String name() {
    return Modx.NAME;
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
