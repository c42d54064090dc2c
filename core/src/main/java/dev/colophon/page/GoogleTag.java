package dev.colophon.page;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A tag that gtag.js serves, such as GA4's. Immutable: each change returns a copy, or throws {@link
 * IllegalArgumentException}.
 */
public final class GoogleTag {
  private static final Pattern ID = Pattern.compile("(G|GT|AW|DC)-[0-9A-Za-z]{4,}");

  private final String id;
  private final @Nullable String serverContainer;
  private final @Nullable String scriptUrl;

  private GoogleTag(String id, @Nullable String serverContainer, @Nullable String scriptUrl) {
    this.id = id;
    this.serverContainer = serverContainer;
    this.scriptUrl = scriptUrl;
  }

  /** Returns a tag that is loaded from Google, and reports to Google. */
  public static GoogleTag of(String id) {
    refuseUniversalAnalytics(id);
    return new GoogleTag(
        Checks.matching(ID, id, "a Google tag id such as G-ABC123XYZ9"), null, null);
  }

  /** Returns a copy that reports to a server container. */
  public GoogleTag serverContainer(String url) {
    return new GoogleTag(id, Urls.checkedBase(url), scriptUrl);
  }

  /**
   * Returns a copy whose script has this whole address, such as a tag gateway's {@code /metrics/}.
   * Of several tags, the first one's script is loaded.
   */
  public GoogleTag scriptUrl(String url) {
    return new GoogleTag(id, serverContainer, Urls.checked(url));
  }

  String id() {
    return id;
  }

  @Nullable String serverContainerUrl() {
    return serverContainer;
  }

  String script(String queue) {
    return Urls.withQueue(scriptUrl == null ? Urls.GOOGLE + "/gtag/js?id=" + id : scriptUrl, queue);
  }

  static void refuseUniversalAnalytics(String id) {
    Checks.require(
        !id.regionMatches(true, 0, "UA-", 0, 3),
        Text.quote(id)
            + " is a Universal Analytics id, which has collected nothing since July 2024; use a GA4 measurement id (G-...) or a container (GTM-...)");
  }
}
