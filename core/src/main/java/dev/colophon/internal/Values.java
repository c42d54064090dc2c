package dev.colophon.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Array;
import java.net.URI;
import java.net.URL;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plain values: the text, numbers, booleans, lists and maps that JSON can hold. */
public final class Values {
  private static final int DEEPEST = 32;
  private static final int MOST_SEARCHED = 8;
  private static final List<Class<?>> SPELT_AS_TEXT =
      List.of(
          CharSequence.class,
          Character.class,
          Enum.class,
          TemporalAccessor.class,
          TemporalAmount.class,
          UUID.class,
          URI.class,
          URL.class,
          Currency.class,
          Locale.class);

  private Values() {}

  /** Starts a map that leaves out what is not known. */
  public static Sparse sparse() {
    return new Sparse();
  }

  /** Tells whether a value is worth reporting: not null, blank or empty. */
  public static boolean isKnown(@Nullable Object value) {
    if (value instanceof String text) {
      return Text.orNull(text) != null;
    }
    // Classes come first, as a test for an interface that a value lacks is slow.
    if (value instanceof Number || value instanceof Instant || value instanceof Boolean) {
      return true;
    }
    if (value instanceof List<?> items) {
      return !items.isEmpty();
    }
    return value != null
        && !(value instanceof Collection<?> items && items.isEmpty())
        && !(value instanceof Map<?, ?> map && map.isEmpty());
  }

  /**
   * Returns a deep, unmodifiable copy without nulls. An array becomes a list, and a time, an enum,
   * a UUID or a URI becomes text.
   *
   * @throws IllegalArgumentException if a number is not finite, the value holds itself, or it is of
   *     another type
   */
  public static Object freeze(Object value) {
    return freeze(value, 0);
  }

  private static Object freeze(Object value, int depth) {
    if (value instanceof String || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Number number) {
      Checks.require(Double.isFinite(number.doubleValue()), "a number must be finite");
      return number;
    }
    Checks.require(depth < DEEPEST, "a value may nest at most " + DEEPEST + " deep");
    if (value instanceof Collection<?> items) {
      return items.stream().filter(Objects::nonNull).map(item -> freeze(item, depth + 1)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> copy = new LinkedHashMap<>();
      map.forEach(
          (key, member) -> {
            if (member != null) {
              copy.put(String.valueOf(key), freeze(member, depth + 1));
            }
          });
      return Collections.unmodifiableMap(copy);
    }
    if (value.getClass().isArray()) {
      return freeze(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList(),
          depth);
    }
    // Another object's toString() may be an address in memory, or all of a customer's details.
    Checks.require(
        SPELT_AS_TEXT.stream().anyMatch(type -> type.isInstance(value)),
        "a value must be text, a number, a boolean, or a list or map of those, not a "
            + value.getClass().getName());
    return value instanceof Instant instant ? Dates.format(instant) : value.toString();
  }

  /** Returns parsed JSON as plain values, without its nulls. */
  public static @Nullable Object of(JsonNode node) {
    if (node.isObject()) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (Map.Entry<String, JsonNode> member : node.properties()) {
        Object value = of(member.getValue());
        if (value != null) {
          map.put(member.getKey(), value);
        }
      }
      return map;
    }
    if (node.isArray()) {
      return node.valueStream().map(Values::of).filter(Objects::nonNull).toList();
    }
    return node.isNumber()
        ? node.numberValue()
        : node.isBoolean() ? (Object) node.booleanValue() : node.textValue();
  }

  /** Returns the items that pass a test, each once and in their order. */
  public static <T> List<T> distinct(List<? extends T> items, Predicate<? super T> test) {
    List<T> kept = new ArrayList<>(items.size());
    Set<T> seen = items.size() > MOST_SEARCHED ? new HashSet<>() : null;
    for (T item : items) {
      if (test.test(item) && (seen == null ? !kept.contains(item) : seen.add(item))) {
        kept.add(item);
      }
    }
    return kept;
  }

  /** Returns an unmodifiable copy that keeps the order, which {@link Map#copyOf} does not. */
  public static <K, V> Map<K, V> copyOf(Map<K, V> map) {
    return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  /** Builds an ordered map of the values that are known. */
  public static final class Sparse {
    private final Map<String, Object> map = new LinkedHashMap<>();

    private Sparse() {}

    public Sparse put(String key, @Nullable Object value) {
      if (value != null && isKnown(value)) {
        map.put(key, value);
      }
      return this;
    }

    public Map<String, Object> map() {
      return map;
    }
  }
}
