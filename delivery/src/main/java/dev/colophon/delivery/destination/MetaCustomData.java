package dev.colophon.delivery.destination;

import dev.colophon.content.Content;
import dev.colophon.event.Event;
import dev.colophon.internal.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Meta's {@code custom_data}, from GA4's parameters and items. */
final class MetaCustomData {
  private static final Map<String, String> RENAMED =
      Map.of("transaction_id", "order_id", "search_term", "search_string");

  /** These stand elsewhere in Meta's event, or mean something to GA4 alone. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "items",
          "page_location",
          "page_referrer",
          "session_id",
          "engagement_time_msec",
          "debug_mode");

  private static final Set<String> CONTENT_TYPES = Set.of("product", "product_group");

  private MetaCustomData() {}

  /** A parameter with one of Meta's own names wins over what is worked out here. */
  static Map<String, Object> of(Event event) {
    Map<String, Object> params = Commerce.params(event);
    Map<String, Object> data = ofItems(Commerce.items(params));
    Content content = event.content();
    if (content != null && data.isEmpty()) {
      data =
          Values.sparse()
              .put("content_name", content.title())
              .put("content_category", content.category())
              .map();
    }
    params.keySet().removeIf(name -> LEFT_OUT.contains(name) || MetaTagKeys.isOne(name));
    // A CMS's type has the same name as Meta's key, and is not one of its values.
    params.computeIfPresent(
        "content_type", (name, type) -> CONTENT_TYPES.contains(type.toString()) ? type : null);
    // Meta wants a list here, where GA4's form has one string.
    params.computeIfPresent("content_ids", (name, joined) -> event.params().get(name));
    for (Map.Entry<String, Object> param : params.entrySet()) {
      data.put(RENAMED.getOrDefault(param.getKey(), param.getKey()), param.getValue());
    }
    return data;
  }

  private static Map<String, Object> ofItems(List<Map<String, Object>> items) {
    if (items.isEmpty()) {
      return new LinkedHashMap<>();
    }
    Map<String, Object> lone = items.size() == 1 ? items.get(0) : Map.of();
    return Values.sparse()
        .put("content_type", "product")
        .put("content_ids", items.stream().map(MetaCustomData::id).toList())
        .put("contents", items.stream().map(MetaCustomData::content).toList())
        .put("content_name", lone.get("item_name"))
        .put("content_category", lone.get("item_category"))
        .put("num_items", items.stream().mapToLong(item -> quantity(item).longValue()).sum())
        .map();
  }

  private static Map<String, Object> content(Map<String, Object> item) {
    return Values.sparse()
        .put("id", id(item))
        .put("quantity", quantity(item))
        .put("item_price", item.get("price"))
        .put("title", item.get("item_name"))
        .put("brand", item.get("item_brand"))
        .put("category", item.get("item_category"))
        .map();
  }

  private static String id(Map<String, Object> item) {
    return String.valueOf(item.get(item.containsKey("item_id") ? "item_id" : "item_name"));
  }

  private static Number quantity(Map<String, Object> item) {
    return (Number) item.getOrDefault("quantity", 1);
  }
}
