package dev.colophon.prismic;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.content.Asset;
import dev.colophon.content.Block;
import dev.colophon.internal.reading.Assets;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Markup;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prismic's values: relationships, images, rich text and slices, in both APIs' spellings. */
final class PrismicDialect implements Dialect {
  private static final Set<String> MEDIA_LINKS = Set.of("Media", "Link.image", "Link.file");
  private static final Set<String> BARE_SLICE = Set.of("__typename", "type", "label");

  /** Returns a document's type. GraphQL's {@code __typename} gives it with a capital. */
  static @Nullable String type(JsonNode meta, JsonNode document) {
    String type = Nodes.text(meta, "type");
    String typename = Nodes.text(document, "__typename");
    return type != null || typename == null ? type : typename.toLowerCase(Locale.ROOT);
  }

  /** A link that the editor left empty is still an object. */
  @Override
  public JsonNode unwrap(JsonNode value) {
    return value instanceof ObjectNode
            && value.has("link_type")
            && !Nodes.hasAny(value, "id", "url")
        ? MissingNode.getInstance()
        : value;
  }

  @Override
  public @Nullable Entry link(JsonNode value) {
    if (Nodes.kind(value, "link_type").equals("Document") && value.has("id")) {
      String id = Nodes.text(value, "id");
      // A broken link's type is a placeholder.
      return value.path("isBroken").asBoolean()
          ? Entry.unresolved(id)
          : new Entry(id, Nodes.text(value, "type"), value.path("data"));
    }
    JsonNode meta = value.path("_meta");
    return meta.isObject() || Nodes.kind(value, "_linkType").equals("Link.document")
        ? new Entry(Nodes.text(meta, "id"), type(meta, value), value)
        : null;
  }

  @Override
  public @Nullable Asset asset(String field, JsonNode value) {
    if (!value.hasNonNull("url")
        || !(value.has("dimensions")
            || MEDIA_LINKS.contains(
                requireNonNullElse(Nodes.text(value, "link_type", "_linkType"), "")))) {
      return null;
    }
    return Assets.file(
        field, Nodes.text(value, "id"), Nodes.merge(value, value.path("dimensions")));
  }

  @Override
  public boolean richText(JsonNode value, TextSink sink) {
    if (value.has("embed_url")) {
      playEmbed(value, sink);
      return true;
    }
    if (!isTextBlock(value.path(0))) {
      return false;
    }
    for (JsonNode block : value) {
      switch (Nodes.kind(block, "type")) {
        case "image" -> {
          sink.media(TextSink.Media.IMAGE);
          sink.embed(block);
        }
        case "embed" -> playEmbed(block.path("oembed"), sink);
        case "preformatted" -> sink.media(TextSink.Media.CODE);
        default -> {}
      }
      sink.text(Nodes.kind(block, "text"));
      sink.gap();
    }
    return true;
  }

  private static void playEmbed(JsonNode oembed, TextSink sink) {
    if (Nodes.kind(oembed, "type").equals("video")
        || Markup.isVideoUrl(Nodes.kind(oembed, "embed_url"))) {
      sink.media(TextSink.Media.VIDEO);
    }
  }

  private static boolean isTextBlock(JsonNode item) {
    return switch (Nodes.kind(item, "type")) {
      case "image" -> item.has("url");
      case "embed" -> item.has("oembed");
      case "paragraph",
          "preformatted",
          "list-item",
          "o-list-item",
          "heading1",
          "heading2",
          "heading3",
          "heading4",
          "heading5",
          "heading6" ->
          item.path("text").isTextual();
      default -> false;
    };
  }

  /** A slice zone may have any name, and {@code body} may as well be rich text. */
  @Override
  public boolean holdsBlocks(JsonNode value) {
    return Nodes.anyItem(value, PrismicDialect::isSlice);
  }

  @Override
  public @Nullable Entry block(JsonNode item) {
    return isSlice(item)
        ? new Entry(Nodes.text(item, "id"), Nodes.text(item, "slice_type", "type"), item)
        : null;
  }

  @Override
  public Block.Builder describe(Block.Builder block, JsonNode item) {
    return block
        .variation(Nodes.text(item, "variation"))
        .label(Nodes.text(item, "slice_label", "label"));
  }

  /** GraphQL calls a slice's type "type", and gives only the keys that were selected. */
  private static boolean isSlice(JsonNode item) {
    return item.has("slice_type")
        || item.path("primary").isObject()
        || (item.has("type")
            && (Nodes.hasAny(item, "primary", "fields", "variation")
                || Nodes.hasOnly(item, BARE_SLICE)));
  }
}
