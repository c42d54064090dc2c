package dev.colophon.internal.event;

import dev.colophon.content.Author;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.event.Event;
import dev.colophon.internal.Emails;
import dev.colophon.internal.Ga4Rules;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Events and content as GA4's flat parameters, with e-mail addresses taken out where they may turn
 * up.
 */
public final class FlatParams {
  /** How many parameters GA4 takes for one event. */
  public static final int GA4_LIMIT = Ga4Rules.MOST_PARAMS;

  private static final Pattern MAY_HOLD_ADDRESS =
      Pattern.compile(
          "(?:^|_)(?:url|link|location|referrer|path|destination|search|term|query|author|user|email)(?:_|$)|^description$");

  private FlatParams() {}

  /**
   * Returns an event's own parameters, with no address in its URLs, search terms, author and user
   * fields.
   */
  public static Map<String, Object> redacted(Event event) {
    Map<String, Object> params = new LinkedHashMap<>(event.params());
    params.replaceAll((name, value) -> redact(name, value));
    return params;
  }

  /**
   * Returns an event's own parameters, {@linkplain #redacted redacted}, with lists of values
   * joined.
   */
  public static Map<String, Object> of(Event event) {
    Map<String, Object> params = redacted(event);
    params.replaceAll((name, value) -> flatten(value));
    return params;
  }

  /**
   * Adds the content's parameters, the most telling first, until there are {@code limit}. Those
   * present stay.
   */
  public static void addContent(Content content, Map<String, Object> params, int limit) {
    Author author = content.author();
    Product product = content.product();
    Values.Sparse all =
        Values.sparse()
            .put("content_id", content.id())
            .put("content_type", content.type())
            .put("content_title", content.title())
            .put("content_category", content.category())
            .put("content_author", author == null ? null : author.name());
    content
        .custom()
        .forEach((name, value) -> all.map().putIfAbsent("content_" + Names.snakeCase(name), value));
    all.put("content_locale", content.locale())
        .put("content_tags", content.tags())
        .put("content_published", content.publishDate())
        .put("content_updated", content.updateDate())
        .put("content_create_date", content.createDate())
        .put("content_source", content.source())
        .put("content_slug", content.slug())
        .put("content_status", content.status())
        .put("content_categories", content.categories())
        .put("content_word_count", content.wordCount())
        .put("content_reading_time", content.readingTime())
        .put("content_product_sku", product == null ? null : product.sku())
        .put("content_product_price", product == null ? null : product.price())
        .put("content_product_currency", product == null ? null : product.currency())
        .put("content_block_count", content.blocks().isEmpty() ? null : content.blocks().size())
        .put("content_version", content.version())
        .put("content_has_featured_image", content.hasFeaturedImage() ? true : null)
        .put("content_has_images", content.hasImages() ? true : null)
        .put("content_has_video", content.hasVideo() ? true : null)
        .put("content_has_code", content.hasCode() ? true : null);
    all.map()
        .forEach(
            (name, value) -> {
              if (params.size() < limit && !(value instanceof Map)) {
                params.putIfAbsent(name, flatten(redact(name, Values.freeze(value))));
              }
            });
  }

  /** Joins a list of values with commas. A list of objects, such as {@code items}, stays a list. */
  public static Object flatten(Object value) {
    return value instanceof List<?> list && list.stream().noneMatch(Map.class::isInstance)
        ? join(list, ",")
        : value;
  }

  /** Joins the known values of a list. */
  public static String join(List<?> list, String separator) {
    return list.stream()
        .filter(Objects::nonNull)
        .map(item -> item instanceof BigDecimal number ? JsonOutput.plain(number) : item.toString())
        .collect(Collectors.joining(separator));
  }

  /**
   * Redacts a value if its name says that it is a URL, a search term or about a person, or it is a
   * URL.
   */
  public static Object redact(String name, Object value) {
    if (value instanceof String text) {
      String redacted = Emails.redact(text);
      boolean isUrl = text.contains("://") || text.startsWith("/") || text.startsWith("mailto:");
      return redacted.equals(text)
              || isUrl
              || MAY_HOLD_ADDRESS.matcher(Names.snakeCase(name)).find()
          ? redacted
          : text;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> redact(name, item)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, member) -> copy.put(key, redact(name + "_" + key, member)));
      return copy;
    }
    return value;
  }
}
