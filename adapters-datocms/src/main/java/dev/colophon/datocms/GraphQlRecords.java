package dev.colophon.datocms;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.content.Alternate;
import dev.colophon.content.Asset;
import dev.colophon.content.Content;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Locales;
import dev.colophon.internal.Memo;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.Names;
import dev.colophon.internal.reading.Assets;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.GraphQl;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import dev.colophon.internal.reading.TextSink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records as the Content Delivery API gives them: only the selected fields, with links followed.
 */
final class GraphQlRecords implements Dialect {
  private static final Set<String> SITE_KEYS =
      Set.of("__typename", "favicon", "faviconMetaTags", "globalSeo", "locales", "noIndex");

  private static final Set<String> OTHER_TYPES = Set.of("CollectionMetadata", "FileField", "Site");
  private static final Memo<String> KEYS_BY_TYPENAME =
      new Memo<>(name -> Names.snakeCase(name.substring(0, name.length() - "Record".length())));

  private final ReadOptions options;

  GraphQlRecords(ReadOptions options) {
    this.options = options;
  }

  List<Content> read(JsonNode answer) {
    return GraphQl.results(answer, DatoCms.VENDOR, "id", options).stream()
        .filter(
            result ->
                !result.field().startsWith("_")
                    && !Nodes.hasOnly(result.entry(), SITE_KEYS)
                    && !OTHER_TYPES.contains(Nodes.kind(result.entry(), "__typename")))
        .map(this::readRecord)
        .toList();
  }

  private Content readRecord(GraphQl.Result result) {
    JsonNode record = result.entry();
    if (record.has("__typename") && type(record) == null) {
      throw Refusals.foreign(DatoCms.VENDOR, "a __typename that ends in Record", record);
    }
    String id = Nodes.text(record, "id");
    EntryMapper mapper =
        new EntryMapper(
            DatoCms.NAME,
            new Entry(id, requireNonNullElse(type(record), result.field()), record),
            record,
            this,
            options);
    mapper
        .content()
        .status(DatoCmsReader.status(Nodes.kind(record, "_status")))
        .createDate(mapper.date(record, "_createdAt"))
        .updateDate(mapper.date(record, "_updatedAt"))
        .publishDate(
            mapper.date(
                record, record.has("_firstPublishedAt") ? "_firstPublishedAt" : "_publishedAt"))
        .alternates(alternates(id, record));
    offerSeo(record, mapper);
    return mapper.finish();
  }

  /** SEO values come last, as that title may carry the site's name. */
  private static void offerSeo(JsonNode record, EntryMapper mapper) {
    mapper.fallBackOn(ModelKey.TITLE, "seo.title", record.path("seo").path("title"));
    mapper.fallBackOn(
        ModelKey.DESCRIPTION, "seo.description", record.path("seo").path("description"));
    for (JsonNode tag :
        record.has("_seoMetaTags") ? record.path("_seoMetaTags") : record.path("seo")) {
      if (Nodes.kind(tag, "tag").equals("title")) {
        mapper.fallBackOn(ModelKey.TITLE, "_seoMetaTags", tag.path("content"));
      } else if (Nodes.kind(tag.path("attributes"), "name").equals("description")) {
        mapper.fallBackOn(
            ModelKey.DESCRIPTION, "_seoMetaTags", tag.path("attributes").path("content"));
      }
    }
  }

  private List<Alternate> alternates(@Nullable String id, JsonNode record) {
    Map<String, @Nullable String> slugs = new LinkedHashMap<>();
    record
        .path("_allSlugLocales")
        .forEach(slug -> slugs.put(Nodes.kind(slug, "locale"), Nodes.text(slug, "value")));
    record
        .path("_allTitleLocales")
        .forEach(title -> slugs.putIfAbsent(Nodes.kind(title, "locale"), null));
    record.path("_locales").forEach(locale -> slugs.putIfAbsent(locale.asText(), null));
    // The answer does not name its locale. Without the caller's word, the record's own slug tells.
    String ownSlug = Nodes.text(record, "slug");
    String current =
        options.locale() != null
            ? Locales.closest(slugs.keySet(), options.locale())
            : localeOf(ownSlug, slugs);
    if (current == null && options.locale() == null) {
      return List.of();
    }
    List<Alternate> alternates = new ArrayList<>();
    slugs.forEach(
        (code, slug) -> {
          if (!code.isEmpty() && !code.equals(current)) {
            alternates.add(Alternate.builder().id(id).locale(code).slug(slug).build());
          }
        });
    return alternates;
  }

  private static @Nullable String localeOf(
      @Nullable String slug, Map<String, @Nullable String> slugs) {
    for (Map.Entry<String, @Nullable String> each : slugs.entrySet()) {
      if (slug != null && slug.equals(each.getValue())) {
        return each.getKey();
      }
    }
    return null;
  }

  /** Returns the model's key: {@code blog_post}, also from {@code BlogPostRecord}. */
  private static @Nullable String type(JsonNode record) {
    String key = Nodes.text(record, "_modelApiKey");
    String typename = Nodes.kind(record, "__typename");
    return key != null || !typename.endsWith("Record") ? key : KEYS_BY_TYPENAME.of(typename);
  }

  @Override
  public @Nullable Entry link(JsonNode value) {
    return value.has("id") || type(value) != null ? block(value) : null;
  }

  /** A block whose type the query has no fragment for comes back empty, but keeps its place. */
  @Override
  public Entry block(JsonNode item) {
    return new Entry(Nodes.text(item, "id"), type(item), item);
  }

  /** Blocks look like links here, so only their models' names can tell. */
  @Override
  public boolean holdsBlocks(JsonNode value) {
    String type = requireNonNullElse(type(value.isArray() ? value.path(0) : value), "");
    return type.endsWith("_block") || (value.isArray() && type.endsWith("_section"));
  }

  @Override
  public @Nullable Asset asset(String field, JsonNode value) {
    boolean isFile =
        Nodes.kind(value, "__typename").endsWith("FileField")
            || value.has("responsiveImage")
            || (type(value) == null && Assets.isFile(field, value));
    return isFile
        ? Assets.file(
            field, Nodes.text(value, "id"), Nodes.overlay(value.path("responsiveImage"), value))
        : null;
  }

  @Override
  public boolean richText(JsonNode value, TextSink sink) {
    if (!StructuredText.isDocument(value.path("value"))) {
      return StructuredText.playVideo(value, sink);
    }
    Map<String, JsonNode> records = new HashMap<>();
    for (String list : List.of("links", "inlineBlocks", "blocks")) {
      value.path(list).forEach(record -> records.put(record.path("id").asText(), record));
    }
    new StructuredText(this, id -> records.getOrDefault(id, MissingNode.getInstance()), sink)
        .play(value.path("value"));
    return true;
  }
}
