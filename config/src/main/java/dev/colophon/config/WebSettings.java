package dev.colophon.config;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The section {@code web}, which is for the servlet filter. The filter checks the values. */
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

  /** Returns the addresses and ranges of {@code trusted-proxies}. */
  public List<String> trustedProxies() {
    return section.texts(PROXIES);
  }

  /** Returns {@code region-header}, if it is set. */
  public @Nullable String regionHeader() {
    return Text.orNull(section.text(REGION_HEADER));
  }

  /** Returns the paths of {@code exclude}. */
  public List<String> excludedPaths() {
    return section.texts(EXCLUDE);
  }

  /** Returns the path below which each source has its webhook. */
  public String webhookPath() {
    return webhookPath;
  }
}
