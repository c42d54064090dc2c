package dev.colophon.sfcc;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.Names;
import dev.colophon.internal.reading.Nodes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a member by SCAPI's name for it, or by OCAPI's, which is the same in snake_case. */
final class Keys {
  private static final Map<String, String> SNAKE_CASE = new ConcurrentHashMap<>();

  private Keys() {}

  static JsonNode at(JsonNode object, String name) {
    JsonNode value = object.get(name);
    return value != null ? value : object.path(SNAKE_CASE.computeIfAbsent(name, Names::snakeCase));
  }

  static @Nullable String text(JsonNode object, String name) {
    return Nodes.text(at(object, name));
  }

  static boolean hasAny(JsonNode object, String... names) {
    for (String name : names) {
      if (!at(object, name).isMissingNode()) {
        return true;
      }
    }
    return false;
  }
}
