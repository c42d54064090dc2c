package dev.colophon.page;

import dev.colophon.internal.Checks;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Google Tag Manager container. Immutable: each change returns a copy, or throws {@link
 * IllegalArgumentException}.
 */
public final class Gtm {
  private static final Pattern ID = Pattern.compile("GTM-[A-Z0-9]+");
  private static final Pattern AUTH = Pattern.compile("[A-Za-z0-9_-]+");
  private static final Pattern PREVIEW = Pattern.compile("env-[0-9]+");

  private final String id;
  private final String environmentQuery;
  private final String server;
  private final @Nullable String scriptUrl;

  private Gtm(String id, String environmentQuery, String server, @Nullable String scriptUrl) {
    this.id = id;
    this.environmentQuery = environmentQuery;
    this.server = server;
    this.scriptUrl = scriptUrl;
  }

  /** Returns the live version of a container, from Google's host. */
  public static Gtm of(String id) {
    GoogleTag.refuseUniversalAnalytics(id);
    return new Gtm(
        Checks.matching(ID, id, "a GTM container id such as GTM-ABC123"), "", Urls.GOOGLE, null);
  }

  /**
   * Returns a copy that loads an environment, by the {@code gtm_auth} and {@code gtm_preview} of
   * its snippet.
   */
  public Gtm environment(String auth, String preview) {
    Checks.require(AUTH.matcher(auth).matches(), "gtm_auth may hold only letters, digits, _ and -");
    Checks.matching(PREVIEW, preview, "a gtm_preview such as env-3");
    return new Gtm(
        id,
        "gtm_auth=" + auth + "&gtm_preview=" + preview + "&gtm_cookies_win=x",
        server,
        scriptUrl);
  }

  /**
   * Returns a copy whose script and frame come from a server container, such as {@code
   * https://sgtm.example.com}.
   */
  public Gtm serverContainer(String url) {
    return new Gtm(id, environmentQuery, Urls.checkedBase(url), scriptUrl);
  }

  /**
   * Returns a copy whose script has this whole address, such as a tag gateway's {@code /metrics/}.
   * The container's id is added unless the address has a query of its own.
   */
  public Gtm scriptUrl(String url) {
    return new Gtm(id, environmentQuery, server, Urls.checked(url));
  }

  String id() {
    return id;
  }

  String script(String queue) {
    String url = scriptUrl == null ? server + "/gtm.js" : scriptUrl;
    return Urls.withQuery(
        Urls.withQueue(url.contains("?") ? url : url + "?id=" + id, queue), environmentQuery);
  }

  String frame() {
    return Urls.withQuery(server + "/ns.html?id=" + id, environmentQuery);
  }
}
