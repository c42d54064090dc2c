package dev.colophon.hygraph;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.content.Asset;
import dev.colophon.internal.reading.Assets;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Markup;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hygraph's values: relations, components, assets, and rich text in whichever forms were queried.
 */
final class HygraphDialect implements Dialect {
  private static final Set<String> SYSTEM_FIELDS =
      Set.of(
          "__typename",
          "createdAt",
          "createdBy",
          "documentInStages",
          "history",
          "localizations",
          "publishedAt",
          "publishedBy",
          "scheduledIn",
          "updatedAt",
          "updatedBy");
  private static final Set<String> RICH_TEXT_KEYS =
      Set.of("__typename", "html", "json", "markdown", "raw", "references", "text");

  @Override
  public boolean isSystemField(String name) {
    return SYSTEM_FIELDS.contains(name);
  }

  @Override
  public @Nullable Entry link(JsonNode value) {
    return value.has("id") ? block(value) : null;
  }

  @Override
  public Entry block(JsonNode item) {
    return new Entry(Nodes.text(item, "id"), Nodes.text(item, "__typename"), item);
  }

  @Override
  public @Nullable Asset asset(String field, JsonNode value) {
    boolean isAsset =
        value.has("__typename")
            ? Nodes.kind(value, "__typename").equals("Asset")
            : Assets.isFile(field, value);
    return isAsset ? Assets.file(field, Nodes.text(value, "id"), value) : null;
  }

  @Override
  public boolean richText(JsonNode value, TextSink sink) {
    boolean typeFits =
        !value.has("__typename") || Nodes.kind(value, "__typename").endsWith("RichText");
    if (value.isEmpty() || !typeFits || !Nodes.hasOnly(value, RICH_TEXT_KEYS)) {
      return false;
    }
    JsonNode tree = value.hasNonNull("raw") ? value.path("raw") : value.path("json");
    if (tree.isContainerNode()) {
      Map<String, JsonNode> references = new HashMap<>();
      value.path("references").forEach(entry -> references.put(Nodes.kind(entry, "id"), entry));
      (tree.isArray() ? tree : tree.path("children"))
          .forEach(node -> playNode(node, references, sink));
    } else if (value.hasNonNull("html")) {
      Markup.html(Nodes.kind(value, "html"), sink);
    } else if (value.hasNonNull("text")) {
      // Hygraph parts the blocks with a backslash and an n, not with a line break.
      sink.text(Nodes.kind(value, "text").replace("\\n", " "));
    } else {
      Markup.markdown(Nodes.kind(value, "markdown"), sink);
    }
    sink.gap();
    return true;
  }

  private static void playNode(JsonNode node, Map<String, JsonNode> references, TextSink sink) {
    String type = Nodes.kind(node, "type");
    boolean inline = type.isEmpty() || type.equals("link") || node.path("isInline").asBoolean();
    if (!inline) {
      sink.gap();
    }
    if (node.has("nodeId")) {
      playTarget(
          node,
          references.getOrDefault(Nodes.kind(node, "nodeId"), MissingNode.getInstance()),
          inline,
          sink);
    } else if (type.equals("image")) {
      sink.media(TextSink.Media.IMAGE);
    } else if (type.equals("video")
        || (type.equals("iframe") && Markup.isVideoUrl(Nodes.kind(node, "url")))) {
      sink.media(TextSink.Media.VIDEO);
    } else if (type.equals("code-block")) {
      sink.media(TextSink.Media.CODE);
    }
    sink.text(Nodes.kind(node, "text"));
    for (JsonNode child : Nodes.member(node, "children")) {
      playNode(child, references, sink);
    }
    if (!inline) {
      sink.gap();
    }
  }

  private static void playTarget(JsonNode node, JsonNode fields, boolean inline, TextSink sink) {
    Entry target = new Entry(Nodes.text(node, "nodeId"), Nodes.text(node, "nodeType"), fields);
    if (inline) {
      sink.link(target);
    } else {
      sink.block(target, fields);
    }
  }
}
