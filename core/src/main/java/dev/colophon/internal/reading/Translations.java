package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.content.Alternate;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Locales;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Chooses one locale for an entry whose fields each hold several. */
public final class Translations {
  private final UnaryOperator<JsonNode> byLocale;
  private final List<String> codes;
  private final @Nullable String asked;
  private final @Nullable String fallback;
  private final @Nullable String chosen;

  /**
   * Looks at an entry's fields.
   *
   * @param byLocale gives a value's translations as an object keyed by locale, or else a missing
   *     node
   * @param usualDefault the CMS's default locale for a site that has not said which its own is
   */
  public Translations(
      JsonNode fields,
      UnaryOperator<JsonNode> byLocale,
      ReadOptions options,
      @Nullable String usualDefault) {
    Map<String, Integer> fieldCounts = new LinkedHashMap<>();
    for (JsonNode value : fields) {
      if (!(value instanceof ContainerNode)) {
        continue;
      }
      for (Map.Entry<String, JsonNode> translation : byLocale.apply(value).properties()) {
        if (!Nodes.isEmpty(translation.getValue())) {
          fieldCounts.merge(translation.getKey(), 1, Integer::sum);
        }
      }
    }
    this.byLocale = byLocale;
    codes = List.copyOf(fieldCounts.keySet());
    asked = options.locale();
    String configured = options.defaultLocale() != null ? options.defaultLocale() : usualDefault;
    if (codes.isEmpty() || Locales.closest(codes, configured) != null) {
      fallback = codes.isEmpty() ? configured : Locales.closest(codes, configured);
    } else {
      // A CMS with a default locale keeps untranslated fields in it, so it is the fullest one.
      fallback =
          usualDefault == null
              ? codes.get(0)
              : Collections.max(
                  codes, Comparator.comparing(code -> fieldCounts.getOrDefault(code, 0)));
    }
    String wanted = Locales.closest(codes, asked);
    chosen = codes.isEmpty() ? asked : wanted != null ? wanted : fallback;
  }

  /** Returns the value if all its keys are locales, else a missing node. */
  public static JsonNode ifKeyedByLocale(JsonNode value, ReadOptions options) {
    for (Map.Entry<String, JsonNode> member : value.properties()) {
      String key = member.getKey();
      boolean named =
          Locales.same(key, options.locale()) || Locales.same(key, options.defaultLocale());
      // Alone, "id" is an id far more often than it is Indonesian.
      if (!named && (!Locales.isKnown(key) || (key.equals("id") && value.size() == 1))) {
        return MissingNode.getInstance();
      }
    }
    return value.isObject() && !value.isEmpty() ? value : MissingNode.getInstance();
  }

  /** Returns the locale that the entry is read in. */
  public @Nullable String locale() {
    return chosen;
  }

  /**
   * Returns a value in the asked locale, else in the default one. Any other value is returned as it
   * is.
   */
  public JsonNode pick(JsonNode value) {
    JsonNode translations = byLocale.apply(value);
    if (translations.isMissingNode()) {
      return value;
    }
    for (String locale : Arrays.asList(asked, chosen, fallback)) {
      JsonNode translation = in(translations, locale);
      if (!Nodes.isEmpty(translation)) {
        return translation;
      }
    }
    return MissingNode.getInstance();
  }

  /** Like {@link #pick}, but takes the first translation there is rather than none. */
  public JsonNode pickAny(JsonNode value) {
    JsonNode picked = pick(value);
    return picked.isMissingNode()
        ? byLocale
            .apply(value)
            .valueStream()
            .filter(translation -> !Nodes.isEmpty(translation))
            .findFirst()
            .orElse(picked)
        : picked;
  }

  /** Returns the entry's other locales, each with its own slug if the slug is translated. */
  public List<Alternate> alternates(@Nullable String id, JsonNode slug, Dialect dialect) {
    List<Alternate> alternates = new ArrayList<>();
    for (String code : codes) {
      if (!code.equals(chosen)) {
        String ownSlug = Nodes.text(dialect.unwrap(byLocale.apply(slug).path(code)));
        alternates.add(Alternate.builder().id(id).locale(code).slug(ownSlug).build());
      }
    }
    return alternates;
  }

  private static JsonNode in(JsonNode translations, @Nullable String locale) {
    if (locale == null) {
      return MissingNode.getInstance();
    }
    String code =
        translations.has(locale)
            ? locale
            : Locales.closest(
                translations.propertyStream().map(Map.Entry::getKey).toList(), locale);
    return code == null ? MissingNode.getInstance() : translations.path(code);
  }
}
