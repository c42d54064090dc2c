package dev.colophon.contentful;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Asset;
import dev.colophon.internal.reading.Assets;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values in the GraphQL API, where a link is the selected fields of its target. */
final class GraphQlDialect implements Dialect {
  @Override
  public JsonNode unwrap(JsonNode value) {
    return value.path("items").isArray() && !value.has("sys") ? value.path("items") : value;
  }

  @Override
  public boolean isSystemField(String name) {
    return name.startsWith("_")
        || name.equals("sys")
        || name.equals("contentfulMetadata")
        || name.equals("linkedFrom");
  }

  @Override
  public @Nullable Entry link(JsonNode value) {
    return Nodes.hasAny(value, "sys", "__typename")
        ? new Entry(Sys.id(value), Sys.contentType(value), value)
        : null;
  }

  @Override
  public @Nullable Asset asset(String field, JsonNode value) {
    boolean isAsset =
        value.has("__typename")
            ? Nodes.kind(value, "__typename").equals("Asset")
            : Nodes.kind(value.path("sys"), "linkType").equals("Asset")
                || Assets.isFile(field, value);
    return isAsset ? Assets.file(field, Sys.id(value), value) : null;
  }

  @Override
  public boolean richText(JsonNode value, TextSink sink) {
    if (!value.has("json")) {
      return false;
    }
    Map<List<String>, JsonNode> targets = new HashMap<>();
    index("Entry", value.path("links").path("entries"), targets);
    index("Asset", value.path("links").path("assets"), targets);
    return new RichText(
            this,
            link -> targets.getOrDefault(key(Nodes.kind(link.path("sys"), "linkType"), link), link),
            sink)
        .play(value.path("json"));
  }

  private static void index(String kind, JsonNode listsByUse, Map<List<String>, JsonNode> targets) {
    listsByUse.forEach(
        list -> list.forEach(target -> targets.putIfAbsent(key(kind, target), target)));
  }

  private static List<String> key(String kind, JsonNode resource) {
    return List.of(kind, Nodes.kind(resource.path("sys"), "id"));
  }
}
