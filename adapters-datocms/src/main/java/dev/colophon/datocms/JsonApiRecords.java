package dev.colophon.datocms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.colophon.content.Asset;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import dev.colophon.internal.reading.Translations;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records as the Content Management API and webhooks give them, with the resources sent beside
 * them.
 */
final class JsonApiRecords {
  private static final Set<ModelKey> LINK_KEYS =
      EnumSet.of(ModelKey.AUTHOR, ModelKey.CATEGORY, ModelKey.CATEGORIES, ModelKey.PARENT);

  private final Map<String, JsonNode> items = new HashMap<>();
  private final Map<String, String> modelKeys = new HashMap<>();
  private final ReadOptions options;

  JsonApiRecords(List<JsonNode> records, JsonNode included, ReadOptions options) {
    this.options = options;
    Stream.concat(included.valueStream(), records.stream())
        .forEach(
            resource -> {
              String id = resource.path("id").asText();
              if (isItem(resource)) {
                items.put(id, resource);
              } else if (Nodes.kind(resource, "type").equals("item_type")) {
                modelKeys.put(id, Nodes.kind(resource.path("attributes"), "api_key"));
              }
            });
  }

  static boolean isItem(JsonNode resource) {
    return Nodes.kind(resource, "type").equals("item");
  }

  /** Reads a record's system values; the caller may add more, and finishes it. */
  EntryMapper start(JsonNode item) {
    String id = Nodes.text(item, "id");
    JsonNode attributes = item.path("attributes");
    JsonNode meta = item.path("meta");
    Translations translations =
        new Translations(
            attributes, value -> Translations.ifKeyedByLocale(value, options), options, null);
    ItemDialect dialect = new ItemDialect(translations);
    EntryMapper mapper =
        new EntryMapper(
            DatoCms.NAME, new Entry(id, type(item), dialect.fields(item)), item, dialect, options);
    mapper
        .content()
        .status(DatoCmsReader.status(Nodes.kind(meta, "status")))
        .version(Nodes.text(meta, "current_version"))
        .createDate(mapper.date(meta, "created_at"))
        .updateDate(mapper.date(meta, "updated_at"))
        .publishDate(
            mapper.date(
                meta, meta.has("first_published_at") ? "first_published_at" : "published_at"))
        .locale(translations.locale())
        .alternates(translations.alternates(id, attributes.path("slug"), dialect));
    JsonNode seo = translations.pickAny(attributes.path("seo"));
    mapper.fallBackOn(ModelKey.TITLE, "seo.title", seo.path("title"));
    mapper.fallBackOn(ModelKey.DESCRIPTION, "seo.description", seo.path("description"));
    return mapper;
  }

  /** The record holds only its model's opaque id; the name is there if the model was sent along. */
  private @Nullable String type(JsonNode item) {
    return Text.orNull(
        modelKeys.get(
            item.path("relationships").path("item_type").path("data").path("id").asText()));
  }

  private final class ItemDialect implements Dialect {
    private final Translations translations;
    private final IdentityHashMap<JsonNode, JsonNode> fieldsByItem = new IdentityHashMap<>();

    ItemDialect(Translations translations) {
      this.translations = translations;
    }

    /** Returns a record's attributes in one locale, with each bare id of a link made an item. */
    JsonNode fields(JsonNode item) {
      return fieldsByItem.computeIfAbsent(
          item,
          unused -> {
            ObjectNode fields = JsonNodeFactory.instance.objectNode();
            item.path("attributes")
                .forEachEntry(
                    (key, raw) -> {
                      String name = key.equals("parent_id") ? "parent" : key;
                      fields.set(name, withLinks(name, translations.pickAny(raw)));
                    });
            return fields;
          });
    }

    /** DatoCMS has no field for a list of text, so a list of strings is one of ids. */
    private JsonNode withLinks(String name, JsonNode value) {
      if (value.isArray()) {
        ArrayNode links = JsonNodeFactory.instance.arrayNode();
        value.forEach(member -> links.add(member.isTextual() ? linkTo(member) : member));
        return links;
      }
      ModelKey.Usual usual = ModelKey.usual(name);
      boolean isLink =
          usual == null
              ? items.containsKey(value.asText())
              : LINK_KEYS.contains(usual.key()) && !name.endsWith("name");
      return isLink && value.isTextual() && !value.asText().isBlank() ? linkTo(value) : value;
    }

    private JsonNode linkTo(JsonNode id) {
      return JsonNodeFactory.instance.objectNode().put("type", "item").set("id", id);
    }

    @Override
    public boolean isSystemField(String name) {
      return name.equals("relationships") || name.equals("meta");
    }

    @Override
    public @Nullable Entry link(JsonNode value) {
      if (!isItem(value)) {
        return null;
      }
      JsonNode target =
          value.has("attributes") ? value : items.getOrDefault(value.path("id").asText(), value);
      return new Entry(Nodes.text(value, "id"), type(target), fields(target));
    }

    /** Only blocks are ever nested whole. */
    @Override
    public boolean holdsBlocks(JsonNode value) {
      JsonNode first = value.isArray() ? value.path(0) : value;
      return isItem(first) && first.has("attributes");
    }

    @Override
    public @Nullable Asset asset(String field, JsonNode value) {
      return value.hasNonNull("upload_id")
          ? Asset.builder(field).id(Nodes.text(value, "upload_id")).build()
          : null;
    }

    @Override
    public boolean richText(JsonNode value, TextSink sink) {
      if (!StructuredText.isDocument(value)) {
        return StructuredText.playVideo(value, sink);
      }
      new StructuredText(this, id -> linkTo(TextNode.valueOf(id)), sink).play(value);
      return true;
    }
  }
}
