package dev.colophon.prismic;

import dev.colophon.InputException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Cookies;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.page.Layout;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads Prismic's REST and GraphQL responses, and its preview cookie. */
public final class Prismic {
  /** The name of the cookie that {@link #previewRef} reads. */
  public static final String PREVIEW_COOKIE = "io.prismic.preview";

  static final String NAME = "prismic";
  static final String VENDOR = "Prismic";

  private Prismic() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new PrismicReader(options);
  }

  /** Returns the layout {@code prismic}, whose push is {@code prismic_data_ready}. */
  public static Layout layout() {
    return PrismicLayouts.NESTED;
  }

  /** Returns the layout {@code prismic-flat}, whose push is {@code prismic_page_view}. */
  public static Layout flatLayout() {
    return PrismicLayouts.FLAT;
  }

  /**
   * Returns the ref of the running preview, or null if none is running. That the cookie exists
   * means nothing: Prismic's toolbar also sets it for editors who are only logged in.
   *
   * @param cookieValue the value of {@link #PREVIEW_COOKIE} as the browser sent it, or null
   */
  public static @Nullable String previewRef(@Nullable String cookieValue) {
    String value = cookieValue == null ? "" : Cookies.decode(cookieValue);
    if (!value.startsWith("{")) {
      return Text.orNull(value);
    }
    try {
      return JsonInput.readOne(value)
          .valueStream()
          .map(repository -> Nodes.text(repository, "preview"))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    } catch (InputException brokenCookie) {
      return null;
    }
  }

  /** Returns the webhook that verifies calls by the webhook's secret. */
  public static Webhook webhook(String secret) {
    return webhook(WebhookOptions.builder(secret).build());
  }

  /** Returns the webhook with your own options. */
  public static Webhook webhook(WebhookOptions options) {
    return new PrismicWebhook(options);
  }

  /** Returns a client of a repository. A public one needs no token. */
  public static ContentClient client(String repository, ClientOptions options) {
    return new PrismicClient(repository, options);
  }
}
