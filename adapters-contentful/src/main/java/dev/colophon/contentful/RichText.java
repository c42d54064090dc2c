package dev.colophon.contentful;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import java.util.function.UnaryOperator;

/**
 * Plays Contentful's rich text into a sink. {@code resolve} gives what is known of a link's target.
 */
record RichText(Dialect dialect, UnaryOperator<JsonNode> resolve, TextSink sink) {
  /** Returns false if the value is no rich text. */
  boolean play(JsonNode value) {
    boolean isDocument = Nodes.kind(value, "nodeType").equals("document");
    if (isDocument) {
      playNode(value);
    }
    return isDocument;
  }

  private void playNode(JsonNode node) {
    switch (Nodes.kind(node, "nodeType")) {
      case "text" -> sink.text(Nodes.kind(node, "value"));
      case "hyperlink" -> playChildren(node);
      case "entry-hyperlink",
          "asset-hyperlink",
          "resource-hyperlink",
          "embedded-entry-inline",
          "embedded-resource-inline" -> {
        sink.embed(target(node));
        playChildren(node);
      }
      case "embedded-entry-block", "embedded-resource-block" -> {
        JsonNode target = target(node);
        sink.block(requireNonNullElse(dialect.link(target), Entry.unresolved(null)), target);
      }
      case "embedded-asset-block" -> sink.embed(target(node));
      default -> {
        sink.gap();
        playChildren(node);
        sink.gap();
      }
    }
  }

  private void playChildren(JsonNode node) {
    for (JsonNode child : Nodes.member(node, "content")) {
      playNode(child);
    }
  }

  private JsonNode target(JsonNode node) {
    return resolve.apply(node.path("data").path("target"));
  }
}
