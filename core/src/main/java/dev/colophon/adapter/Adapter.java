package dev.colophon.adapter;

import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.List;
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
}
