package dev.colophon.page;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a Content-Security-Policy must allow for a site's tags. The tags in a GTM container may need
 * more. Immutable.
 *
 * <p>Under a policy with a nonce, pass it to {@link Page#nonce}; the hashes are then not needed.
 */
public final class Policy {
  private static final String SCRIPT = "script-src";

  private final List<String> hashes;
  private final Map<String, List<String>> directives = new LinkedHashMap<>();

  Policy(Site site, RuntimeScript runtime) {
    hashes =
        Stream.of(runtime.inline(), runtime.inert())
            .map(script -> "'" + RuntimeScript.hash(script) + "'")
            .toList();
    allow(SCRIPT, hashes);
    RuntimeFile file = runtime.file();
    allow(SCRIPT, file == null ? List.of() : List.of(Urls.policySource(file.url())));
    List<String> googleScripts = site.googleScripts().stream().map(Urls::policySource).toList();
    if (!googleScripts.isEmpty()) {
      // A container loads gtag.js for its GA4 tags, from Google even when it is served from
      // elsewhere itself.
      allow(SCRIPT, googleScripts);
      allow(SCRIPT, site.containers().isEmpty() ? List.of() : List.of(Urls.GOOGLE));
      List<String> servers =
          site.googleTags().stream()
              .map(GoogleTag::serverContainerUrl)
              .filter(Objects::nonNull)
              .map(Urls::policySource)
              .toList();
      for (String directive : List.of("img-src", "connect-src")) {
        allow(
            directive, List.of("https://*.googletagmanager.com", "https://*.google-analytics.com"));
        allow(
            directive,
            googleScripts.stream().filter(source -> !source.equals(Urls.GOOGLE)).toList());
        allow(directive, servers);
      }
      allow("connect-src", List.of("https://*.analytics.google.com"));
      allow(
          "frame-src", site.containers().stream().map(Gtm::frame).map(Urls::policySource).toList());
    }
    if (!site.pixels().isEmpty()) {
      allow(SCRIPT, List.of(Urls.policySource(Site.PIXEL_SCRIPT)));
      allow("img-src", List.of("https://www.facebook.com"));
      allow("connect-src", List.of("https://www.facebook.com"));
    }
  }

  /**
   * Returns the hashes of the inline scripts, as sources: {@code 'sha256-...'}. They change with
   * the settings and the release.
   */
  public List<String> scriptHashes() {
    return hashes;
  }

  /** Returns the hashes and hosts that each directive needs, to add to your own. */
  public Map<String, List<String>> directives() {
    return Collections.unmodifiableMap(directives);
  }

  /**
   * Returns {@link #directives} as they are written in the header. They allow these tags and
   * nothing else.
   */
  @Override
  public String toString() {
    return directives.entrySet().stream()
        .map(each -> each.getKey() + " " + String.join(" ", each.getValue()))
        .collect(Collectors.joining("; "));
  }

  private void allow(String directive, List<String> sources) {
    if (!sources.isEmpty()) {
      directives.put(
          directive,
          Stream.concat(directives.getOrDefault(directive, List.of()).stream(), sources.stream())
              .distinct()
              .toList());
    }
  }
}
