package dev.colophon.modx;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.InputException;
import dev.colophon.event.OrderOptions;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.orders.Money;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Markup;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** MODX's values: template variables beside the columns, and HTML with tags in double brackets. */
final class ModxDialect implements Dialect {
  private static final String TV = "tv.";
  private static final Set<String> COLUMNS =
      new HashSet<>(
          Arrays.asList(
              ("id type contentType pagetitle longtitle description alias alias_visible link_attributes published pub_date unpub_date parent isfolder introtext content richtext template"
                      + " menuindex searchable cacheable createdby createdon editedby editedon deleted deletedon deletedby publishedon publishedby menutitle donthit privateweb privatemgr"
                      + " content_dispo hidemenu class_key context_key content_type uri uri_override hide_children_in_tree show_in_tree properties")
                  .split(" ")));
  private static final Set<String> LISTS = Set.of("tags", "category", "categories");
  private static final Money ANY_MONEY = new Money("XXX", null, OrderOptions.defaults());
  private static final Pattern BARS = Pattern.compile("\\|\\|");

  /** Returns what a site has added to a resource, under names without {@code tv.}. */
  static JsonNode fields(JsonNode resource) {
    ObjectNode fields = JsonInput.newObject();
    for (Map.Entry<String, JsonNode> member : resource.properties()) {
      String key = member.getKey();
      if (!COLUMNS.contains(key) && !key.startsWith("vendor.")) {
        String name = key.startsWith(TV) ? key.substring(TV.length()) : key;
        // A mapping may spell the name either way.
        member.setValue(variable(name, member.getValue()));
        if (!Nodes.isEmpty(member.getValue())) {
          fields.set(name, member.getValue());
        }
      }
    }
    return fields;
  }

  private static JsonNode variable(String name, JsonNode value) {
    String text = value.textValue();
    if (text == null) {
      return value;
    }
    if (name.equals("price")) {
      return price(value);
    }
    if (!LISTS.contains(name) && !text.contains("||")) {
      return value;
    }
    ArrayNode items = JsonNodeFactory.instance.arrayNode();
    for (String item :
        LISTS.contains(name) ? text.replace("||", ",").split(",", -1) : BARS.split(text, -1)) {
      if (!item.isBlank()) {
        items.add(item);
      }
    }
    return items;
  }

  /** A template gets it in the shop's format, such as "1 249.5" or "1.249,50". */
  private static JsonNode price(JsonNode text) {
    try {
      BigDecimal amount = ANY_MONEY.read(text, "price");
      return amount == null ? text : DecimalNode.valueOf(amount);
    } catch (InputException unclear) {
      return text;
    }
  }

  @Override
  public void body(String text, TextSink sink) {
    Markup.html(withoutTags(text), sink);
  }

  /** Tags nest, and one that is never closed is text. */
  private static String withoutTags(String text) {
    int open = text.indexOf("[[");
    if (open < 0) {
      return text;
    }
    StringBuilder kept = new StringBuilder(text.length());
    Deque<Integer> starts = new ArrayDeque<>();
    int copied = 0;
    for (int close = text.indexOf("]]"); close >= 0; close = text.indexOf("]]", copied)) {
      for (; open >= 0 && open < close; open = text.indexOf("[[", open + 2)) {
        starts.push(kept.length() + open - copied);
      }
      kept.append(text.substring(copied, close + 2));
      copied = close + 2;
      if (!starts.isEmpty()) {
        kept.setLength(starts.pop());
      }
    }
    return kept.append(text.substring(copied)).toString();
  }
}
