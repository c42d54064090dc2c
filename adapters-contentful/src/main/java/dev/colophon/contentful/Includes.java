package dev.colophon.contentful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries and assets of a response, by id. An asset may share its id with an entry. */
final class Includes {
  private final Map<String, JsonNode> entries = new HashMap<>();
  private final Map<String, JsonNode> assets = new HashMap<>();

  /** A link's target is among the includes, or is itself one of the items. */
  Includes(JsonNode items, JsonNode includes) {
    includes.path("Entry").forEach(entry -> add(entry, entries));
    includes.path("Asset").forEach(asset -> add(asset, assets));
    for (JsonNode item : items) {
      if (Sys.kind(item).equals("Entry") || Sys.kind(item).equals("Asset")) {
        add(item, Sys.kind(item).equals("Entry") ? entries : assets);
      }
    }
  }

  JsonNode entry(@Nullable String id) {
    return entries.getOrDefault(id, MissingNode.getInstance());
  }

  JsonNode asset(@Nullable String id) {
    return assets.getOrDefault(id, MissingNode.getInstance());
  }

  private static void add(JsonNode resource, Map<String, JsonNode> byId) {
    String id = Sys.id(resource);
    if (id != null) {
      byId.put(id, resource);
    }
  }
}
