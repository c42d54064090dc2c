package dev.colophon.config;

import dev.colophon.internal.Checks;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The section {@code web}, which is for the servlet filter. Its values go to the setters of a
 * module that this one does not know; what they refuse throws {@link SettingsException} under the
 * key.
 */
public final class WebSettings {
  private static final String PROXIES = "trusted-proxies";
  private static final String REGION_HEADER = "region-header";
  private static final String EXCLUDE = "exclude";
  private static final Pattern PATH = Pattern.compile("(/[\\w.~-]+)+");

  private final Section section;
  private String webhookPath = "/webhooks";

  WebSettings(Section section) {
    this.section = section;
    section.allow(PROXIES, REGION_HEADER, EXCLUDE);
    section.ifText(
        "webhook-path",
        path -> webhookPath = Checks.matching(PATH, path, "a path such as /webhooks"));
  }

  /** Hands over each address or range of {@code trusted-proxies}. */
  public void forEachTrustedProxy(Consumer<String> setter) {
    section.forEachText(PROXIES, setter);
  }

  /** Hands over {@code region-header}, if it is set. */
  public void ifRegionHeader(Consumer<String> setter) {
    section.ifText(REGION_HEADER, setter);
  }

  /** Hands over each path of {@code exclude}. */
  public void forEachExcludedPath(Consumer<String> setter) {
    section.forEachText(EXCLUDE, setter);
  }

  /** Returns the path below which each source has its webhook. */
  public String webhookPath() {
    return webhookPath;
  }
}
