package dev.colophon.page;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import java.net.URI;
import java.net.URISyntaxException;

/** The addresses of scripts and frames. */
final class Urls {
  static final String GOOGLE = "https://www.googletagmanager.com";

  private Urls() {}

  /**
   * Returns an address that a page may load from: an HTTP one, or a path on the page's own host.
   */
  static String checked(String url) {
    try {
      URI uri = new URI(url);
      boolean ownPath = url.startsWith("/") && !url.startsWith("//");
      boolean http =
          uri.getHost() != null
              && uri.getUserInfo() == null
              && ("https".equals(uri.getScheme()) || "http".equals(uri.getScheme()));
      Checks.require(
          (ownPath || http) && uri.getFragment() == null,
          Text.quote(url) + " is neither an https:// address nor a path such as /metrics/");
      return uri.toASCIIString();
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(
          Text.quote(url) + " is not an address: " + e.getReason(), e);
    }
  }

  /** Like {@link #checked}, for an address that a path will be added to. */
  static String checkedBase(String url) {
    Checks.require(!url.contains("?"), Text.quote(url) + " must have no query");
    return checked(url).replaceFirst("/$", "");
  }

  static String withQuery(String url, String query) {
    return query.isEmpty() ? url : url + (url.contains("?") ? "&" : "?") + query;
  }

  /** Tells Google's script the queue's name, if it has an unusual one. */
  static String withQueue(String url, String queue) {
    return withQuery(url, queue.equals(Site.USUAL_QUEUE) ? "" : "l=" + queue);
  }

  /** Returns the source that allows an address in a Content-Security-Policy. */
  static String policySource(String url) {
    URI uri = URI.create(url);
    return uri.getHost() == null ? "'self'" : uri.getScheme() + "://" + uri.getRawAuthority();
  }
}
