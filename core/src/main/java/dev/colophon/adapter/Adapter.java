package dev.colophon.adapter;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is peculiar to one CMS.
 *
 * <p>The settings and the command line find adapters with {@link java.util.ServiceLoader}: name
 * yours in {@code META-INF/services/dev.colophon.adapter.Adapter}, and give it a public constructor
 * without arguments.
 */
public interface Adapter {
  /**
   * Returns the name for {@code --cms} and {@link Content#source()}: lower-case letters and digits.
   */
  String name();

  /** Returns a reader for this CMS's responses. */
  ContentReader reader(ReadOptions options);

  /** Returns the layouts with the keys that are usual for this CMS. */
  default List<Layout> layouts() {
    return List.of();
  }

  /** Returns the verifier and reader of this CMS's webhook calls; null if it makes none. */
  default @Nullable Webhook webhook(WebhookOptions options) {
    return null;
  }

  /**
   * Returns the keys that only this CMS's sources have in the settings, such as {@code space-id}.
   */
  default List<String> clientKeys() {
    return List.of();
  }

  /**
   * Returns a client of this CMS's API; null if it has none. It makes no request yet.
   *
   * @param settings the values of those {@link #clientKeys} that are set
   * @throws IllegalArgumentException if a setting or an option is wrong or missing
   */
  default @Nullable ContentClient client(Map<String, String> settings, ClientOptions options) {
    return null;
  }

  /** Returns a reader for this system's orders, baskets and products; null if it has no shop. */
  default @Nullable OrderReader orders(OrderOptions options) {
    return null;
  }
}
