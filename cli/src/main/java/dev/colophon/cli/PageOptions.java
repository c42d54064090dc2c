package dev.colophon.cli;

import dev.colophon.config.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override the settings under {@code page}. */
final class PageOptions {
  @Option(
      names = "--gtm",
      paramLabel = "ID",
      split = ",",
      description = "A Google Tag Manager container.")
  private List<String> containers = new ArrayList<>();

  @Option(
      names = "--ga4",
      paramLabel = "ID",
      split = ",",
      description = "A Google tag, loaded through gtag.js.")
  private List<String> googleTags = new ArrayList<>();

  @Option(names = "--pixel", paramLabel = "ID", split = ",", description = "A Meta Pixel.")
  private List<String> pixels = new ArrayList<>();

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description =
          "nested (the default), flat, prismic, prismic-flat, modx, bludit, textpattern, processwire, sfcc, or one of the settings.")
  private @Nullable String layout;

  @Option(
      names = "--track",
      paramLabel = "NAME",
      split = ",",
      description =
          "What the browser watches: blocks, clicks, downloads, forms, video, engagement, navigation, errors, timing, vitals, ga, api.")
  private List<String> behaviors = new ArrayList<>();

  Settings load(ConfigOption config, Terminal terminal) {
    return config
        .override("page.gtm.containers", containers)
        .override("page.gtag.ids", googleTags)
        .override("page.pixel.ids", pixels)
        .override("page.layout", layout)
        .override("page.track", behaviors)
        .load(terminal);
  }
}
