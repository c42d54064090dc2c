package dev.colophon.config;

import dev.colophon.internal.Checks;
import dev.colophon.page.RuntimeOptions;

/** Reads the section {@code page.runtime}. */
final class RuntimeSettings {
  private RuntimeSettings() {}

  static RuntimeOptions read(Section section) {
    RuntimeOptions.Builder options = RuntimeOptions.builder();
    section.ifText("file", options::file);
    section.ifText("tracking-version", options::trackingVersion);
    section.ifFlag("window-id", options::windowId);
    section.ifFlag("hit-id", options::hitId);
    section.forEachText("link-domains", options::linkDomain);
    section.ifFlag("outbound-links", options::outboundLinks);
    section.ifFlag("opt-out", options::optOut);
    section.ifFlag("skip-frames", options::skipFrames);
    section.ifFlag("skip-localhost", options::skipLocalhost);
    section.ifText(
        "loading",
        when -> options.loading(Checks.oneOf(RuntimeOptions.Loading.class, when, "time to load")));
    section.ifFlag("debug", options::debug);
    section.forEachText("path-rules", options::pathRule);
    section.forEachText("ignore-query", options::ignoreQuery);
    section.forEachText("download-extensions", options::downloadExtension);
    section.ifInteger("max-errors", options::maxErrors);
    if (section.has("experiment")) {
      Section experiment = section.section("experiment");
      section.check(
          "experiment",
          () ->
              options.experiment(experiment.requiredText("id"), experiment.requiredText("cookie")));
    }
    Section steps = section.section("ga-checkout-steps");
    steps
        .keys()
        .forEach(
            step ->
                steps.ifText(step, event -> options.gaCheckoutStep(Scalars.integer(step), event)));
    return options.build();
  }
}
