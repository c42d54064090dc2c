package dev.colophon.config;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.Names;
import dev.colophon.page.Layout;
import dev.colophon.page.Push;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the section {@code layouts}, and finds the layout that {@code page.layout} names. */
final class LayoutSettings {
  private LayoutSettings() {}

  static Layout read(Section page, Section ownLayouts, Adapters adapters) {
    Map<String, Layout> layouts = new LinkedHashMap<>();
    Stream.concat(Stream.of(Layout.nested(), Layout.flat()), adapters.layouts())
        .forEach(layout -> layouts.put(layout.name(), layout));
    for (String name : ownLayouts.keys()) {
      layouts.put(name, ownLayouts.checked(name, () -> layout(name, ownLayouts.section(name))));
    }
    String name = requireNonNullElse(page.text("layout"), Layout.nested().name());
    Layout layout = layouts.get(name);
    if (layout == null) {
      throw page.refuse("layout", Names.unknown("layout", name, layouts.keySet()));
    }
    for (String extra : page.texts("include")) {
      Layout before = layout;
      layout = page.checked("include", () -> before.including(extra));
    }
    return layout;
  }

  private static Layout layout(String name, Section section) {
    Layout.Builder layout = Layout.builder(name);
    section.ifFlag("flat-events", layout::flatEvents);
    Section pushes = section.section("pushes");
    for (String event : pushes.keys()) {
      pushes.check(event, () -> layout.push(push(event, pushes.section(event))));
    }
    Section renames = section.section("rename");
    for (String event : renames.keys()) {
      Section rename = renames.section(event);
      renames.check(
          event,
          () -> layout.rename(event, rename.requiredText("event"), rename.requiredText("group")));
    }
    Section keys = section.section("rename-keys");
    keys.keys().forEach(key -> keys.ifText(key, newKey -> layout.renameKey(key, newKey)));
    section.refuseUnknownKeys();
    return layout.build();
  }

  private static Push push(String event, Section section) {
    Push push =
        switch (requireNonNullElse(section.text("when"), "every-page")) {
          case "every-page" -> Push.onEveryPage(event);
          case "content" -> Push.withContent(event);
          case "navigation" -> Push.onNavigation(event);
          default -> throw section.refuse("when", "expected every-page, content or navigation");
        };
    return withKeys(
        PageSettings.change(push, section, "on-navigation", Push::renamedOnNavigation),
        section.section("keys"),
        "");
  }

  /** Takes {@code post.id: x} and {@code post: {id: x}} alike. */
  private static Push withKeys(Push start, Section keys, String prefix) {
    Push push = start;
    for (String key : keys.keys()) {
      push =
          keys.isSection(key)
              ? withKeys(push, keys.section(key), prefix + key + ".")
              : PageSettings.change(
                  push, keys, key, (before, value) -> before.key(prefix + key, value));
    }
    return push;
  }
}
