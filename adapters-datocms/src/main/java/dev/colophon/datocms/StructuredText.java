package dev.colophon.datocms;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import java.util.function.Function;

/**
 * Plays DatoCMS's structured text into a sink. {@code records} finds what a node's {@code item}
 * names.
 */
record StructuredText(Dialect dialect, Function<String, JsonNode> records, TextSink sink) {
  static boolean isDocument(JsonNode value) {
    return Nodes.kind(value, "schema").equals("dast")
        || Nodes.kind(value.path("document"), "type").equals("root");
  }

  /** Notes an external video field and returns true, if the value is one. */
  static boolean playVideo(JsonNode value, TextSink sink) {
    boolean isVideo =
        value.has("provider") && Nodes.hasAny(value, "url", "providerUid", "provider_uid");
    if (isVideo) {
      sink.media(TextSink.Media.VIDEO);
    }
    return isVideo;
  }

  void play(JsonNode value) {
    playNode(value.path("document"));
  }

  private void playNode(JsonNode node) {
    switch (Nodes.kind(node, "type")) {
      case "span" -> sink.text(Nodes.kind(node, "value"));
      case "link", "inlineBlock" -> playChildren(node);
      case "itemLink", "inlineItem" -> {
        sink.link(entry(node));
        playChildren(node);
      }
      case "block" -> sink.block(entry(node), record(node));
      case "code" -> {
        sink.media(TextSink.Media.CODE);
        playLine(Nodes.kind(node, "code"));
      }
      default -> {
        sink.gap();
        playChildren(node);
        playLine(Nodes.kind(node, "attribution"));
      }
    }
  }

  private void playChildren(JsonNode node) {
    for (JsonNode child : node.path("children")) {
      playNode(child);
    }
  }

  private void playLine(String text) {
    sink.gap();
    if (!text.isEmpty()) {
      sink.text(text);
      sink.gap();
    }
  }

  private JsonNode record(JsonNode node) {
    JsonNode item = node.path("item");
    return item.isObject() ? item : records.apply(item.asText());
  }

  /** A record that was not queried keeps its id. */
  private Entry entry(JsonNode node) {
    return requireNonNullElse(
        dialect.link(record(node)), Entry.unresolved(Nodes.text(node, "item")));
  }
}
