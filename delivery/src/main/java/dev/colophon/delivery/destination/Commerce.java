package dev.colophon.delivery.destination;

import dev.colophon.event.Event;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.FlatParams;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** An event's money and items, checked in the way that GA4 and Meta both need. */
final class Commerce {
  private static final Pattern CURRENCY = Pattern.compile("[A-Z]{3}");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,20}(\\.[0-9]{1,20})?");
  private static final List<String> AMOUNTS = List.of("value", "tax", "shipping");
  private static final List<String> ITEM_NUMBERS =
      List.of("price", "quantity", "discount", "index");

  private Commerce() {}

  /** Returns the flat parameters, with amounts as numbers and the currency in upper case. */
  static Map<String, Object> params(Event event) {
    Map<String, Object> params = FlatParams.of(event);
    AMOUNTS.forEach(name -> params.computeIfPresent(name, Commerce::number));
    params.computeIfPresent("currency", (name, code) -> currency(code));
    params.computeIfPresent("transaction_id", (name, id) -> id.toString());
    params.computeIfPresent("items", (name, items) -> checkedItems(items));
    return params;
  }

  /** Returns the items among parameters that {@link #params} gave. */
  @SuppressWarnings("unchecked")
  static List<Map<String, Object>> items(Map<String, Object> params) {
    return (List<Map<String, Object>>) params.getOrDefault("items", List.of());
  }

  private static List<Map<String, Object>> checkedItems(Object value) {
    if (!(value instanceof List<?> list) || !list.stream().allMatch(Map.class::isInstance)) {
      throw new Refusal("items must be a list of objects");
    }
    List<Map<String, Object>> items = new ArrayList<>();
    for (Object given : list) {
      Map<String, Object> item = new LinkedHashMap<>();
      ((Map<?, ?>) given)
          .forEach((name, member) -> item.put(name.toString(), FlatParams.flatten(member)));
      item.values().removeIf(member -> !Values.isKnown(member));
      ITEM_NUMBERS.forEach(name -> item.computeIfPresent(name, Commerce::number));
      if (!item.containsKey("item_id") && !item.containsKey("item_name")) {
        throw new Refusal("items[" + items.size() + "] needs an item_id or an item_name");
      }
      items.add(item);
    }
    return items;
  }

  private static Object number(String name, Object value) {
    if (value instanceof Number) {
      return value;
    }
    String text = value.toString().strip();
    Refusal.unless(NUMBER.matcher(text).matches(), name + " must be a number, such as 49.5");
    return new BigDecimal(text);
  }

  private static String currency(Object value) {
    String code = value.toString().strip().toUpperCase(Locale.ROOT);
    Refusal.unless(
        CURRENCY.matcher(code).matches(), "currency must be an ISO 4217 code, such as EUR");
    return code;
  }
}
