package dev.colophon.config;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.consent.ConsentDefaults;
import dev.colophon.internal.Checks;
import dev.colophon.page.Behavior;
import dev.colophon.page.Colophon;
import dev.colophon.page.ConsentMode;
import dev.colophon.page.GoogleTag;
import dev.colophon.page.Gtm;
import java.util.function.BiFunction;

/** Reads the section {@code page}. */
final class PageSettings {
  private PageSettings() {}

  static Colophon read(Section root, ConsentDefaults consent, Adapters adapters) {
    Section page = root.section("page");
    Colophon.Builder colophon = Colophon.builder();
    page.section("gtm")
        .sections("containers", "id")
        .forEach(container -> colophon.gtm(container(container)));
    page.section("gtag").sections("ids", "id").forEach(tag -> colophon.gtag(googleTag(tag)));
    page.section("pixel").forEachText("ids", colophon::pixel);
    page.forEachText(
        "track", name -> colophon.track(Checks.oneOf(Behavior.class, name, "behaviour")));
    colophon.runtime(RuntimeSettings.read(page.section("runtime")));
    colophon.plan(PlanSettings.read(root.section("plan")));
    page.ifText("queue", colophon::queue);
    page.ifText("environment", colophon::environment);
    page.ifFlag("enabled", colophon::enabled);
    page.ifFlag("track-previews", colophon::trackPreviews);
    page.ifFlag("cacheable", colophon::cacheable);
    Section attributes = page.section("script-attributes");
    for (String name : attributes.keys()) {
      attributes.check(
          name,
          () -> colophon.scriptAttribute(name, requireNonNullElse(attributes.text(name), "")));
    }
    colophon.layout(LayoutSettings.read(page, root.section("layouts"), adapters));
    ConsentMode mode = ConsentSettings.mode(root.section("consent"), consent);
    if (mode != null) {
      colophon.consentMode(mode);
    }
    return root.checked("page", colophon::build);
  }

  private static Gtm container(Section section) {
    Gtm container = section.checked("id", () -> Gtm.of(section.requiredText("id")));
    if (section.has("auth") || section.has("preview")) {
      Gtm live = container;
      container =
          section.checked(
              "preview",
              () ->
                  live.environment(section.requiredText("auth"), section.requiredText("preview")));
    }
    container = change(container, section, "server-container", Gtm::serverContainer);
    return change(container, section, "script-url", Gtm::scriptUrl);
  }

  private static GoogleTag googleTag(Section section) {
    GoogleTag tag = section.checked("id", () -> GoogleTag.of(section.requiredText("id")));
    return change(
        change(tag, section, "server-container", GoogleTag::serverContainer),
        section,
        "script-url",
        GoogleTag::scriptUrl);
  }

  /** Applies a setting to an immutable value, if the setting is there. */
  static <T> T change(T value, Section section, String key, BiFunction<T, String, T> change) {
    String text = section.text(key);
    return text == null ? value : section.checked(key, () -> change.apply(value, text));
  }
}
