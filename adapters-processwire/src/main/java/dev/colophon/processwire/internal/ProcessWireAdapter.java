package dev.colophon.processwire.internal;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.page.Layout;
import dev.colophon.processwire.ProcessWire;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;

/** Lets the settings and the command line find {@link ProcessWire} by name. */
public final class ProcessWireAdapter implements Adapter {

  @Override
  public String name() {
    return "processwire";
  }

  @Override
  public ContentReader reader(ReadOptions options) {
    return ProcessWire.reader(options);
  }

  @Override
  public List<Layout> layouts() {
    return List.of(ProcessWire.layout());
  }

  @Override
  public Webhook webhook(WebhookOptions options) {
    return ProcessWire.webhook(options);
  }
}
