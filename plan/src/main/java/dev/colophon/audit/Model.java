package dev.colophon.audit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** GTM's model: the one object into which it merges every push, and from which variables read. */
final class Model {
  /** An array, which in JavaScript is an object too: GTM merges it index by index. */
  @SuppressWarnings("serial")
  private static final class Indexed extends LinkedHashMap<String, @Nullable Object> {}

  private final Map<String, @Nullable Object> root = new LinkedHashMap<>();

  void push(Map<?, ?> message) {
    boolean clears = Boolean.TRUE.equals(message.get("_clear"));
    message.forEach(
        (key, value) -> {
          if (!key.equals("_clear")) {
            if (clears) {
              merge(expand(key.toString(), null), root);
            }
            merge(expand(key.toString(), value), root);
          }
        });
  }

  /** Returns an unmodifiable copy of what the model holds now. */
  Map<String, @Nullable Object> snapshot() {
    return copy(root);
  }

  /** Only the dots of a push's own keys make a path. */
  private static Map<?, ?> expand(String key, @Nullable Object value) {
    String[] steps = key.split("\\.", 100);
    Map<?, ?> nested = Collections.singletonMap(steps[steps.length - 1], value);
    for (int i = steps.length - 2; i >= 0; i--) {
      nested = Map.of(steps[i], nested);
    }
    return nested;
  }

  private static void merge(Map<?, ?> from, Map<String, @Nullable Object> into) {
    from.forEach(
        (key, value) -> {
          if (!key.equals(Code.MORE_KEYS)) {
            into.put(key.toString(), merged(value, into.get(key.toString())));
          }
        });
  }

  @SuppressWarnings("unchecked") // Every map in the model was made here.
  private static @Nullable Object merged(@Nullable Object value, @Nullable Object old) {
    if (value instanceof List<?> list) {
      Indexed array = old instanceof Indexed present ? present : new Indexed();
      for (int i = 0; i < list.size(); i++) {
        String index = Integer.toString(i);
        array.put(index, merged(list.get(i), array.get(index)));
      }
      return array;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> object =
          old instanceof Map && !(old instanceof Indexed)
              ? (Map<String, @Nullable Object>) old
              : new LinkedHashMap<>();
      merge(map, object);
      return object;
    }
    return value;
  }

  static Map<String, @Nullable Object> copy(Map<?, ?> object) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    object.forEach((key, value) -> copy.put(key.toString(), copyValue(value)));
    return Collections.unmodifiableMap(copy);
  }

  private static @Nullable Object copyValue(@Nullable Object value) {
    if (value instanceof Indexed array) {
      return array.values().stream().map(Model::copyValue).toList();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Model::copyValue).toList();
    }
    return value instanceof Map<?, ?> object ? copy(object) : value;
  }
}
