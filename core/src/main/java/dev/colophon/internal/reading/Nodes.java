package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Small questions about parsed JSON. The commonest test a node's class, which is much cheaper than
 * a call that any of a dozen classes may answer.
 */
public final class Nodes {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  private Nodes() {}

  /** Returns visible text, or a number's digits; null for anything else. */
  public static @Nullable String text(JsonNode value) {
    if (value instanceof TextNode text) {
      return Text.clean(text.textValue());
    }
    if (value instanceof NumericNode) {
      return value.isIntegralNumber() ? value.asText() : JsonOutput.plain(value.decimalValue());
    }
    return null;
  }

  /** Returns the text under a key. */
  public static @Nullable String text(JsonNode object, String key) {
    return text(member(object, key));
  }

  /** Returns the text under the first of the keys that has any. */
  public static @Nullable String text(JsonNode object, String... keys) {
    for (String key : keys) {
      String text = text(object, key);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /**
   * Like {@link #text(JsonNode)} for an id, a code or a count, which an export may write as 3.0.
   */
  public static @Nullable String code(JsonNode value) {
    return value instanceof NumericNode
            && value.canConvertToExactIntegral()
            && value.canConvertToLong()
        ? String.valueOf(value.longValue())
        : text(value);
  }

  /** Returns the text under a key, or "", to compare or switch on. */
  public static String kind(JsonNode object, String key) {
    return member(object, key) instanceof TextNode text ? text.textValue() : "";
  }

  /** Like {@link JsonNode#path(String)}. */
  public static JsonNode member(JsonNode object, String key) {
    JsonNode member = object instanceof ObjectNode members ? members.get(key) : null;
    return member == null ? MissingNode.getInstance() : member;
  }

  public static @Nullable Integer integer(JsonNode value) {
    Long whole = whole(value);
    return whole == null || whole != whole.intValue() ? null : whole.intValue();
  }

  /** Returns a whole number, also one that is written as text. */
  public static @Nullable Long whole(JsonNode value) {
    boolean digits = value.isTextual() && DIGITS.matcher(value.textValue()).matches();
    return digits || value.canConvertToLong() ? value.asLong() : null;
  }

  /** Reads a flag as a database row or a form may give it: true, 1 or "1". */
  public static boolean isTrue(JsonNode value) {
    return value.asBoolean() || "1".equals(code(value));
  }

  /** Returns a list's items, or any other value as a list of one. */
  public static Iterable<JsonNode> items(JsonNode value) {
    return value.isArray()
        ? value
        : value.isMissingNode() || value.isNull() ? List.of() : List.of(value);
  }

  /** Tells whether a value is absent, null, blank, or an empty list or object. */
  public static boolean isEmpty(JsonNode value) {
    if (value instanceof TextNode text) {
      return Text.orNull(text.textValue()) == null;
    }
    return value instanceof ContainerNode
        ? value.size() == 0
        : value instanceof MissingNode || value instanceof NullNode;
  }

  /** Tells whether a value is a list with an item that passes a test. */
  public static boolean anyItem(JsonNode value, Predicate<JsonNode> test) {
    if (value instanceof ArrayNode items) {
      for (int i = 0; i < items.size(); i++) {
        if (test.test(items.get(i))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether an object has no key but the given ones. */
  public static boolean hasOnly(JsonNode object, Set<String> keys) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (!keys.contains(member.getKey())) {
        return false;
      }
    }
    return object.isObject();
  }

  /** Tells whether an object has any of the keys. */
  public static boolean hasAny(JsonNode object, String... keys) {
    for (String key : keys) {
      if (object.has(key)) {
        return true;
      }
    }
    return false;
  }

  /** Like {@link #merge}, only to be read: it may be {@code over} itself. */
  public static JsonNode overlay(JsonNode under, JsonNode over) {
    return under.isEmpty() ? over : merge(under, over);
  }

  /** Returns a new object with the members of both; those of {@code over} win. */
  public static ObjectNode merge(JsonNode under, JsonNode over) {
    ObjectNode merged = JsonInput.newObject();
    under.forEachEntry(merged::set);
    over.forEachEntry(merged::set);
    return merged;
  }
}
