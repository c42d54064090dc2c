package dev.colophon.config;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.webhook.WebhookOptions;

/** One CMS project, as an entry of {@code sources} describes it. Immutable. */
public final class Source {

  private final String name;
  private final Adapter adapter;
  private final ReadOptions readOptions;
  private final OrderOptions orderOptions;
  private final WebhookSettings webhook;
  private final ClientSettings client;

  Source(
      String name,
      Adapter adapter,
      OrderOptions orderOptions,
      WebhookSettings webhook,
      ClientSettings client) {
    this.client = client;
    this.webhook = webhook;
    this.name = name;
    this.adapter = adapter;
    this.orderOptions = orderOptions;
    readOptions = orderOptions.readOptions();
  }

  /** Returns its name in the settings. */
  public String name() {
    return name;
  }

  /** Returns the adapter of its CMS. */
  public Adapter adapter() {
    return adapter;
  }

  /** Returns its locale, mappings and limits. */
  public ReadOptions readOptions() {
    return readOptions;
  }

  /** Returns how its orders are read. */
  public OrderOptions orderOptions() {
    return orderOptions;
  }

  /** Returns a reader with those options. */
  public ContentReader reader() {
    return adapter.reader(readOptions);
  }

  /**
   * Returns a new client of its API. Keep it, as it remembers what it has learnt about the project.
   *
   * @throws SettingsException if a setting that the client needs is wrong or missing
   */
  public ContentClient client() {
    return client(readOptions);
  }

  /** Like {@link #client()}, with other options for reading. */
  public ContentClient client(ReadOptions options) {
    return client.client(options);
  }

  /**
   * Starts the options of its webhook.
   *
   * @throws SettingsException if it has no secret
   */
  public WebhookOptions.Builder webhookOptions() {
    return webhook.options().readOptions(readOptions).orderOptions(orderOptions);
  }

  /** Like {@link #webhookOptions()}, with a secret in place of the configured ones. */
  public WebhookOptions.Builder webhookOptions(String secret) {
    return webhook.options(secret).readOptions(readOptions).orderOptions(orderOptions);
  }

  WebhookSettings webhookSettings() {
    return webhook;
  }
}
