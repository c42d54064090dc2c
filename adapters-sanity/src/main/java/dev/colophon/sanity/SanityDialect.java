package dev.colophon.sanity;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.content.Asset;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Locales;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import dev.colophon.internal.reading.Translations;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sanity's values: references, slugs, translated fields and Portable Text. */
final class SanityDialect implements Dialect {
  private final Map<String, JsonNode> published;
  private final Translations translations;

  SanityDialect(Map<String, JsonNode> published, Translations translations) {
    this.published = published;
    this.translations = translations;
  }

  /**
   * Returns a field's translations, from the plugin's array or an object of languages; else a
   * missing node.
   */
  static JsonNode byLocale(JsonNode value, ReadOptions options) {
    if (value.isObject()) {
      String type = Nodes.kind(value, "_type");
      if (type.startsWith("locale")) {
        return Translations.ifKeyedByLocale(Nodes.merge(value, value).without("_type"), options);
      }
      return type.isEmpty()
          ? Translations.ifKeyedByLocale(value, options)
          : MissingNode.getInstance();
    }
    if (!isTranslation(value.path(0))) {
      return MissingNode.getInstance();
    }
    ObjectNode byLocale = JsonNodeFactory.instance.objectNode();
    for (JsonNode translation : value) {
      // Version 5 of the plugin moved the language out of _key.
      String language = Nodes.text(translation, "language", "_key");
      if (language != null) {
        byLocale.set(language, translation.path("value"));
      }
    }
    return byLocale;
  }

  private static boolean isTranslation(JsonNode item) {
    return item.has("_type")
        ? Nodes.kind(item, "_type").startsWith("internationalizedArray")
        : item.has("value")
            && Locales.isKnown(requireNonNullElse(Nodes.text(item, "language", "_key"), ""));
  }

  @Override
  public JsonNode unwrap(JsonNode raw) {
    if (!(raw instanceof ContainerNode)) {
      return raw;
    }
    JsonNode value = translations.pickAny(raw);
    return value.has("current") || Nodes.kind(value, "_type").equals("slug")
        ? value.path("current")
        : value;
  }

  @Override
  public @Nullable Entry link(JsonNode value) {
    String reference = Nodes.text(value.path("_ref"));
    if (reference != null) {
      // In another dataset the same id means another document.
      JsonNode target =
          Nodes.hasAny(value, "_dataset", "_projectId") ? null : published.get(reference);
      String id = DocumentId.parse(reference).published();
      return target == null
          ? Entry.unresolved(id)
          : new Entry(id, Nodes.text(target, "_type"), target);
    }
    DocumentId id = DocumentId.of(value);
    return id == null ? null : new Entry(id.published(), Nodes.text(value, "_type"), value);
  }

  @Override
  public @Nullable Asset asset(String field, JsonNode value) {
    return SanityAssets.read(field, value, published);
  }

  @Override
  public Entry block(JsonNode item) {
    return new Entry(Nodes.text(item, "_ref", "_id", "_key"), Nodes.text(item, "_type"), item);
  }

  @Override
  public boolean richText(JsonNode value, TextSink sink) {
    if (!Nodes.anyItem(value, SanityDialect::isTextBlock)) {
      return false;
    }
    for (JsonNode item : value) {
      if (isTextBlock(item)) {
        playTextBlock(item, sink);
      } else if (item.isObject()) {
        sink.block(block(item), item);
      }
      sink.gap();
    }
    return true;
  }

  private static boolean isTextBlock(JsonNode item) {
    return Nodes.kind(item, "_type").equals("block");
  }

  private static void playTextBlock(JsonNode block, TextSink sink) {
    // Very old data calls the children "spans".
    for (JsonNode child : block.path(block.has("children") ? "children" : "spans")) {
      if (Nodes.kind(child, "_type").equals("span") || !child.has("_type")) {
        sink.text(Nodes.kind(child, "text"));
      } else {
        sink.gap();
        sink.embed(child);
      }
    }
    for (JsonNode definition : block.path("markDefs")) {
      sink.embed(definition);
    }
  }
}
