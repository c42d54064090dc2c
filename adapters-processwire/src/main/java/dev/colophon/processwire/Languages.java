package dev.colophon.processwire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Alternate;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Locales;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one of a page's languages. They have the site's own names, and "default" is no locale.
 */
final class Languages {
  private static final String DEFAULT = "default";

  private final JsonNode settings;
  private final ReadOptions options;

  /** The locale of each language that is switched on; "" where its name tells none. */
  private final Map<String, String> active = new LinkedHashMap<>();

  private final String chosen;
  private final boolean askedIsOff;

  Languages(JsonNode page, ReadOptions options) {
    this.options = options;
    settings = page.path("settings");
    List<String> off = new ArrayList<>();
    for (String name : names(page)) {
      JsonNode status = settings.path("status_" + name);
      if (status.isMissingNode() || Nodes.isTrue(status)) {
        active.put(name, localeOf(name));
      } else {
        off.add(localeOf(name));
      }
    }
    String asked =
        Locales.same(options.locale(), options.defaultLocale()) ? null : options.locale();
    String closest = Locales.closest(active.values(), asked);
    chosen =
        closest == null
            ? DEFAULT
            : active.keySet().stream()
                .filter(name -> Objects.equals(active.get(name), closest))
                .findFirst()
                .orElse(DEFAULT);
    askedIsOff = Locales.closest(off, asked) != null;
  }

  /**
   * Returns the locale that the page is read in. One that the site lacks is taken to be its
   * default.
   */
  @Nullable String locale() {
    if (!chosen.equals(DEFAULT)) {
      return active.get(chosen);
    }
    return options.defaultLocale() != null || askedIsOff
        ? options.defaultLocale()
        : options.locale();
  }

  /** Returns a value's translation, else its default. Any other value is returned as it is. */
  JsonNode pick(JsonNode value) {
    if (!value.has(DEFAULT)) {
      return value;
    }
    return Nodes.isEmpty(value.path(chosen)) ? value.path(DEFAULT) : value.path(chosen);
  }

  @Nullable String slug() {
    return slug(chosen);
  }

  private @Nullable String slug(String language) {
    return language.equals(DEFAULT)
        ? Nodes.text(settings, "name")
        : Nodes.text(settings, "name_" + language, "name");
  }

  List<Alternate> alternates(@Nullable String id) {
    List<Alternate> alternates = new ArrayList<>();
    if (!chosen.equals(DEFAULT) && options.defaultLocale() != null) {
      alternates.add(
          Alternate.builder().id(id).locale(options.defaultLocale()).slug(slug(DEFAULT)).build());
    }
    active.forEach(
        (name, locale) -> {
          if (!name.equals(chosen)) {
            alternates.add(
                Alternate.builder().id(id).locale(Text.orNull(locale)).slug(slug(name)).build());
          }
        });
    return alternates;
  }

  private static Set<String> names(JsonNode page) {
    Set<String> names = new LinkedHashSet<>();
    for (Map.Entry<String, JsonNode> setting : page.path("settings").properties()) {
      if (setting.getKey().startsWith("name_")) {
        names.add(setting.getKey().substring("name_".length()));
      }
    }
    for (JsonNode value : page.path("data")) {
      if (value.has(DEFAULT)) {
        value.fieldNames().forEachRemaining(names::add);
      }
    }
    names.remove(DEFAULT);
    return names;
  }

  private static String localeOf(String name) {
    return Locales.isKnown(name) ? name : Spelled.CODES.getOrDefault(name, "");
  }

  /**
   * Languages by their English and their own names, such as "german" and "deutsch". Loaded on need.
   */
  private static final class Spelled {
    static final Map<String, String> CODES = new HashMap<>();

    static {
      for (String code : Locale.getISOLanguages()) {
        Locale locale = Locale.forLanguageTag(code);
        for (Locale spelling : List.of(Locale.ENGLISH, locale)) {
          String name =
              java.text.Normalizer.normalize(
                  locale.getDisplayLanguage(spelling), java.text.Normalizer.Form.NFD);
          CODES.putIfAbsent(
              name.replaceAll("\\p{M}", "").toLowerCase(Locale.ROOT), locale.getLanguage());
        }
      }
    }
  }
}
