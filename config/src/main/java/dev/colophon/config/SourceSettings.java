package dev.colophon.config;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.Limits;
import dev.colophon.adapter.Adapter;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.internal.Checks;
import java.time.ZoneId;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads an entry of the section {@code sources}. */
final class SourceSettings {
  private static final List<String> SHOP_KEYS = List.of("currency", "without-tax");

  private SourceSettings() {}

  static Source read(String name, Section sources, Adapters adapters, Limits limits) {
    sources.check(name, () -> Checks.name(name));
    Section section = sources.section(name);
    Adapter adapter =
        section.checked("cms", () -> adapters.named(requireNonNullElse(section.text("cms"), name)));
    ReadOptions.Builder options = ReadOptions.builder().limits(limits);
    section.ifText("locale", options::locale);
    section.ifText("default-locale", options::defaultLocale);
    section.ifText("zone", zone -> options.zone(ZoneId.of(zone)));
    section.ifFlag("preview", options::preview);
    section.ifInteger("words-per-minute", options::wordsPerMinute);
    readMappings(section.section("fields"), "", options::field);
    Section types = section.section("types");
    for (String type : types.keys()) {
      readMappings(types.section(type), "", (key, path) -> options.field(type, key, path));
    }
    OrderOptions.Builder orders = OrderOptions.builder().readOptions(options.build());
    section.ifText("currency", orders::currency);
    section.ifFlag("without-tax", orders::withoutTax);
    if (section.hasAny(SHOP_KEYS)
        && sources.checked(name, () -> adapter.orders(orders.build()) == null)) {
      section.refuseAny(SHOP_KEYS, adapter.name() + " has no shop");
    }
    return new Source(
        name,
        adapter,
        orders.build(),
        new WebhookSettings(section, adapter),
        new ClientSettings(sources, name, adapter));
  }

  /** Takes {@code custom.level: x} and {@code custom: {level: x}} alike. */
  private static void readMappings(
      Section fields, String prefix, BiConsumer<String, String> mapping) {
    for (String key : fields.keys()) {
      if (fields.isSection(key)) {
        readMappings(fields.section(key), prefix + key + ".", mapping);
      } else {
        fields.ifText(key, path -> mapping.accept(prefix + key, path));
      }
    }
  }
}
