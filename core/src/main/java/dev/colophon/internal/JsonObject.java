package dev.colophon.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an object of one of Colophon's own JSON forms. A refusal names the key's whole path. */
public final class JsonObject {
  private final JsonNode node;
  private final String path;

  private JsonObject(JsonNode node, String path) {
    this.node = node;
    this.path = path;
  }

  /** Wraps a whole document; {@code what} names it, as in "an event". */
  public static JsonObject of(JsonNode node, String what) {
    if (!node.isObject()) {
      throw new InputException(what + " must be a JSON object");
    }
    return new JsonObject(node, "");
  }

  /** Refuses any key but these, so that a misspelt one is not lost in silence. */
  public JsonObject only(Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw new InputException(
            (path.isEmpty() ? "" : path + ": ") + Names.unknown("key", key, known));
      }
    }
    return this;
  }

  public List<String> keys() {
    return node.propertyStream().map(Map.Entry::getKey).toList();
  }

  public boolean has(String key) {
    return node.hasNonNull(key);
  }

  /** Returns text, or a number's digits, since ids are often written as numbers. */
  public @Nullable String text(String key) {
    return has(key) ? text(key, node.path(key)) : null;
  }

  private String text(String key, JsonNode value) {
    if (!value.isTextual() && !value.isNumber()) {
      throw refuse(key, "expected text");
    }
    return value.asText();
  }

  public String requiredText(String key) {
    String text = Text.orNull(text(key));
    if (text == null) {
      throw refuse(key, "is missing");
    }
    return text;
  }

  /** Returns a list of text; one value stands for a list of one. */
  public List<String> texts(String key) {
    JsonNode value = node.path(key);
    if (value.isArray()) {
      return value.valueStream().map(item -> text(key, item)).toList();
    }
    return has(key) ? List.of(text(key, value)) : List.of();
  }

  public @Nullable BigDecimal decimal(String key) {
    return parsed(key, "expected a number", text -> new BigDecimal(text.strip()));
  }

  public @Nullable Long whole(String key) {
    return parsed(key, "expected a whole number", text -> Long.valueOf(text.strip()));
  }

  public @Nullable Integer integer(String key) {
    return parsed(key, "expected a whole number", text -> Integer.valueOf(text.strip()));
  }

  public @Nullable Instant instant(String key) {
    return parsed(
        key,
        "expected a time such as 2026-01-05T10:00:00Z",
        text -> Years.checked(Dates.parse(text, ZoneOffset.UTC)));
  }

  private <T> @Nullable T parsed(String key, String expected, Function<String, T> parser) {
    String text = text(key);
    try {
      return text == null ? null : parser.apply(text);
    } catch (NumberFormatException | DateTimeException e) {
      throw refuse(key, expected);
    }
  }

  /** Returns a boolean; false when the key is absent. */
  public boolean flag(String key) {
    if (has(key) && !node.path(key).isBoolean()) {
      throw refuse(key, "expected true or false");
    }
    return node.path(key).booleanValue();
  }

  /** Returns the object under a key; an empty one when the key is absent. */
  public JsonObject object(String key) {
    return child(key, node.path(key));
  }

  public List<JsonObject> objects(String key) {
    if (has(key) && !node.path(key).isArray()) {
      throw refuse(key, "expected a list");
    }
    return node.path(key).valueStream().map(item -> child(key, item)).toList();
  }

  private JsonObject child(String key, JsonNode value) {
    if (!value.isObject() && !value.isMissingNode() && !value.isNull()) {
      throw refuse(key, "expected an object");
    }
    return new JsonObject(value, pathOf(key));
  }

  /** Returns whatever is under a key, as plain values. */
  public @Nullable Object value(String key) {
    return Values.of(node.path(key));
  }

  /** Returns a refusal that names the key. */
  public InputException refuse(String key, String reason) {
    return new InputException(pathOf(key) + ": " + reason);
  }

  private String pathOf(String key) {
    return path.isEmpty() ? Text.oneLine(key) : path + "." + Text.oneLine(key);
  }
}
