package dev.colophon.processwire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.content.Status;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one input, by their paths. Only the export's list of fields tells a reference from
 * text, so references and repeaters are first given shapes that show what they are.
 */
final class Export {
  static final String PAGE = "ProcessWire:Page";

  /** The only key of a reference. No field of ProcessWire can have this name. */
  static final String TARGET = "->";

  private static final String PAGE_ARRAY = "ProcessWire:PageArray";
  private static final int UNPUBLISHED = 2048;
  private static final int TRASH = 8192;

  private final List<JsonNode> entries = new ArrayList<>();
  private final Map<String, JsonNode> byPath = new HashMap<>();

  Export(List<JsonNode> documents) {
    for (JsonNode document : documents) {
      JsonNode pages =
          Nodes.kind(document, "type").equals(PAGE_ARRAY) ? document.path("pages") : document;
      for (JsonNode page : pages.isArray() ? pages : List.of(pages)) {
        if (!Nodes.kind(page, "type").equals(PAGE)) {
          throw Refusals.errorOrForeign(
              ProcessWire.VENDOR, "an export of the type " + PAGE_ARRAY, page);
        }
        reshape(page, document.path("fields"));
        byPath.put(withSlash(Nodes.kind(page, "path")), page);
        String template = Nodes.kind(page, "template");
        // These are pages too, and a hook hears of them.
        if (!template.equals("admin") && !template.startsWith("repeater_")) {
          entries.add(page);
        }
      }
    }
  }

  List<JsonNode> entries() {
    return entries;
  }

  /** Returns the page at a path, or a missing node. */
  JsonNode at(String path) {
    return byPath.getOrDefault(withSlash(path), MissingNode.getInstance());
  }

  static Entry entry(JsonNode page) {
    return new Entry(
        Nodes.code(page.path("settings").path("id")),
        Nodes.text(page, "template"),
        page.path("data"));
  }

  /** Hidden and locked pages are live. */
  static @Nullable Status status(JsonNode page) {
    Long bits = Nodes.whole(page.path("settings").path("status"));
    if (bits == null) {
      return null;
    }
    return (bits & TRASH) != 0
        ? Status.ARCHIVED
        : (bits & UNPUBLISHED) != 0 ? Status.DRAFT : Status.PUBLISHED;
  }

  private static void reshape(JsonNode page, JsonNode fields) {
    for (Map.Entry<String, JsonNode> field : page.path("data").properties()) {
      JsonNode value = field.getValue();
      if (Nodes.kind(value, "type").equals(PAGE_ARRAY)) {
        field.setValue(repeater(value, fields));
      } else if (Nodes.kind(fields.path(field.getKey()), "type").equals("FieldtypePage")) {
        ArrayNode references = JsonNodeFactory.instance.arrayNode();
        for (JsonNode path : Nodes.items(value)) {
          if (Nodes.text(path) != null) {
            references.addObject().put(TARGET, Nodes.text(path));
          }
        }
        field.setValue(value.isArray() || references.isEmpty() ? references : references.path(0));
      }
    }
  }

  /** An export is ordered by path. An item that is switched off is not on the page. */
  private static JsonNode repeater(JsonNode nested, JsonNode outerFields) {
    JsonNode fields = nested.has("fields") ? nested.path("fields") : outerFields;
    ArrayNode items = JsonNodeFactory.instance.arrayNode();
    nested
        .path("pages")
        .valueStream()
        .filter(item -> status(item) != Status.DRAFT)
        .sorted(Comparator.comparingInt(item -> item.path("settings").path("sort").asInt()))
        .forEach(items::add);
    items.forEach(item -> reshape(item, fields));
    return items;
  }

  /** A template may leave the slash off its pages' paths. */
  private static String withSlash(String path) {
    return path.endsWith("/") ? path : path + "/";
  }
}
