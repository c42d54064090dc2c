package dev.colophon.delivery.destination;

import dev.colophon.content.Content;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Ga4Rules;
import dev.colophon.internal.Text;
import dev.colophon.internal.event.FlatParams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Fits one event's parameters and user properties to GA4's limits, and notes what it cuts. */
final class Ga4Params {
  private static final int MOST_CUSTOM_ITEM_PARAMS = 10;
  private static final int MOST_USER_PROPERTIES = 25;
  private static final int LONGEST_USER_PROPERTY_VALUE = 36;

  /** Without these GA4 misses the session or the money, so they are never cut for room. */
  private static final Set<String> ESSENTIAL =
      Set.of(
          "session_id",
          "engagement_time_msec",
          "debug_mode",
          "transaction_id",
          "currency",
          "value",
          "items");

  private static final Pattern STANDARD_ITEM_PARAM =
      Pattern.compile(
          "item_(id|name|brand|category[2-5]?|list_id|list_name|variant)|affiliation|coupon|currency"
              + "|location_id|creative_(name|slot)|promotion_(id|name)|price|quantity|discount|index");

  private final int longestValue;
  private final List<String> notes;

  Ga4Params(int longestValue, List<String> notes) {
    this.longestValue = longestValue;
    this.notes = notes;
  }

  /** Returns the event's parameters, then the session's, then the content's while there is room. */
  Map<String, Object> of(Event event, Map<String, Object> session) {
    Map<String, Object> params = Commerce.params(event);
    params.keySet().removeIf(MetaTagKeys::isOne);
    params.keySet().forEach(Ga4Names::checkParam);
    checkMoney(event.name(), params);
    session.forEach(params::putIfAbsent);
    keepAtMost(FlatParams.GA4_LIMIT, params, ESSENTIAL::contains, "parameters");
    Content content = event.content();
    if (content != null) {
      addContent(content, params);
    }
    List<Map<String, Object>> items = Commerce.items(params);
    params.replaceAll(
        (name, value) ->
            name.equals("items")
                ? fitItems(items)
                : fit(
                    name,
                    value,
                    Math.max(longestValue, Ga4Rules.LONGER_VALUES.getOrDefault(name, 0))));
    return params;
  }

  private void checkMoney(String eventName, Map<String, Object> params) {
    Refusal.unless(
        !params.containsKey("value") || params.containsKey("currency"), "value needs a currency");
    Object transaction = params.get("transaction_id");
    if (transaction == null) {
      if (eventName.equals("purchase") || eventName.equals("refund")) {
        throw new Refusal("a " + eventName + " needs a transaction_id");
      }
    } else if (transaction.toString().length() > longestValue) {
      // Cut short, it could merge two purchases.
      throw new Refusal("transaction_id is longer than " + longestValue + " characters");
    }
  }

  /** A custom field with a name that GA4 would not take is no reason to lose the event. */
  private void addContent(Content content, Map<String, Object> params) {
    Map<String, Object> all = new LinkedHashMap<>();
    FlatParams.addContent(content, all, Integer.MAX_VALUE);
    all.forEach(
        (name, value) -> {
          if (!Ga4Rules.isParam(name) || value instanceof List) {
            notes.add("left out " + Text.quote(name) + ", which cannot be a parameter");
          } else if (params.size() < FlatParams.GA4_LIMIT) {
            params.putIfAbsent(name, value);
          }
        });
  }

  private List<Map<String, Object>> fitItems(List<Map<String, Object>> items) {
    if (items.size() > Ga4Rules.MOST_ITEMS) {
      notes.add("left out the items past the limit of " + Ga4Rules.MOST_ITEMS);
    }
    List<Map<String, Object>> kept = items.subList(0, Math.min(items.size(), Ga4Rules.MOST_ITEMS));
    for (Map<String, Object> item : kept) {
      item.keySet().forEach(Ga4Names::checkParam);
      if (item.size() > MOST_CUSTOM_ITEM_PARAMS) {
        Predicate<String> standard = STANDARD_ITEM_PARAM.asMatchPredicate();
        int limit = (int) item.keySet().stream().filter(standard).count() + MOST_CUSTOM_ITEM_PARAMS;
        keepAtMost(limit, item, standard, "parameters of this item");
      }
      item.replaceAll((name, value) -> fit(name, value, longestValue));
    }
    return kept;
  }

  Map<String, Object> userProperties(Visitor visitor) {
    Map<String, Object> properties = new LinkedHashMap<>(visitor.properties());
    properties.keySet().forEach(Ga4Names::checkUserProperty);
    keepAtMost(MOST_USER_PROPERTIES, properties, name -> false, "user properties");
    properties.replaceAll(
        (name, value) -> {
          Object flat = FlatParams.flatten(FlatParams.redact("user", value));
          return Map.of("value", fit(name, flat, LONGEST_USER_PROPERTY_VALUE));
        });
    return properties;
  }

  /** Removes the last of the members that are not essential. */
  private void keepAtMost(
      int limit, Map<String, Object> members, Predicate<String> essential, String what) {
    if (members.size() <= limit) {
      return;
    }
    List<String> others = members.keySet().stream().filter(essential.negate()).toList();
    List<String> surplus = others.subList(others.size() - (members.size() - limit), others.size());
    surplus.forEach(members::remove);
    notes.add(
        Text.oneLine(
            "GA4 takes " + limit + " " + what + "; left out " + String.join(", ", surplus)));
  }

  private Object fit(String name, Object value, int longest) {
    if (value instanceof Map || value instanceof List) {
      throw new Refusal(name + " must be text, a number or a boolean, as GA4 takes no objects");
    }
    if (value instanceof String text && text.length() > longest) {
      notes.add("cut " + name + " to " + longest + " characters");
      return Text.cut(text, longest);
    }
    return value;
  }
}
