package dev.colophon.hygraph;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.content.Alternate;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.Locales;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.GraphQl;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Hygraph's entries, with their stages and localisations. */
final class HygraphReader implements ContentReader {
  private static final Dialect DIALECT = new HygraphDialect();

  private final ReadOptions options;

  HygraphReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    List<Content> contents = new ArrayList<>();
    for (JsonNode answer : JsonInput.readAll(response, options.limits())) {
      if (!GraphQl.isAnswer(answer)) {
        throw Refusals.foreign(Hygraph.VENDOR, "a GraphQL answer", answer);
      }
      for (GraphQl.Result result : GraphQl.results(answer, Hygraph.VENDOR, "id", options)) {
        contents.add(start(checked(result), result.field()).finish());
      }
    }
    return contents;
  }

  private static JsonNode checked(GraphQl.Result result) {
    JsonNode entry = result.entry();
    // Hygraph lets no field's name start with an underscore; other GraphQL CMSs mark system fields
    // so.
    for (Map.Entry<String, JsonNode> field : entry.properties()) {
      if (field.getKey().startsWith("_") && !field.getKey().startsWith("__")) {
        throw Refusals.foreign(Hygraph.VENDOR, "fields such as id and stage", entry);
      }
    }
    if (!entry.has("revision") || !entry.path("data").isObject()) {
      return entry;
    }
    // An earlier version of an entry keeps its fields under "data".
    return Nodes.merge(
        Nodes.merge(entry, entry).without(List.of("__typename", "data", "createdAt")),
        entry.path("data"));
  }

  /** Reads an entry's system values; the caller may add more, and finishes it. */
  EntryMapper start(JsonNode raw, @Nullable String queryField) {
    Map<String, JsonNode> byLocale = byLocale(raw);
    JsonNode entry = localized(raw, byLocale);
    String id = Nodes.text(entry, "id");
    String typename = Nodes.text(entry, "__typename");
    EntryMapper mapper =
        new EntryMapper(
            Hygraph.NAME,
            new Entry(id, typename != null ? typename : queryField, entry),
            entry,
            DIALECT,
            options);
    JsonNode live = publishedCopy(entry);
    Instant updated = mapper.date(entry, "updatedAt");
    mapper
        .content()
        .status(status(entry, live, updated, mapper.date(live, "updatedAt")))
        .version(Nodes.text(entry, "revision"))
        .createDate(mapper.date(entry, "createdAt"))
        .updateDate(updated)
        .publishDate(mapper.date(entry.hasNonNull("publishedAt") ? entry : live, "publishedAt"))
        .alternates(alternates(id, byLocale, Nodes.text(entry, "locale")));
    mapper.prefer(ModelKey.LOCALE, "locale", entry.path("locale"));
    return mapper;
  }

  private static JsonNode publishedCopy(JsonNode entry) {
    for (JsonNode copy : entry.path("documentInStages")) {
      if (isPublished(copy)) {
        return copy;
      }
    }
    return MissingNode.getInstance();
  }

  private static boolean isPublished(JsonNode copy) {
    return Nodes.kind(copy, "stage").equals("PUBLISHED");
  }

  /**
   * Every entry has a draft copy. Only the published copy beside it tells whether that holds edits.
   */
  private static @Nullable Status status(
      JsonNode entry, JsonNode live, @Nullable Instant updated, @Nullable Instant liveUpdated) {
    if (!entry.hasNonNull("stage")) {
      return null;
    }
    if (isPublished(entry)) {
      return Status.PUBLISHED;
    }
    if (live.isMissingNode()) {
      return Status.DRAFT;
    }
    return updated != null && liveUpdated != null && !updated.isAfter(liveUpdated)
        ? Status.PUBLISHED
        : Status.CHANGED;
  }

  /** Lays the asked localisation over the entry. A webhook has translated fields nowhere else. */
  private JsonNode localized(JsonNode entry, Map<String, JsonNode> byLocale) {
    String asked = Locales.closest(byLocale.keySet(), options.locale());
    if (asked != null) {
      return Nodes.merge(entry, byLocale.getOrDefault(asked, entry));
    }
    // Translated fields of its own show that the entry is in some locale, even if it does not say
    // which.
    JsonNode first = entry.path("localizations").path(0);
    boolean translated =
        entry.has("locale")
            || Stream.of("title", "name", "slug").anyMatch(key -> first.has(key) && entry.has(key));
    return translated ? entry : Nodes.merge(first, entry);
  }

  private static List<Alternate> alternates(
      @Nullable String id, Map<String, JsonNode> byLocale, @Nullable String current) {
    List<Alternate> alternates = new ArrayList<>();
    byLocale.forEach(
        (locale, copy) -> {
          if (!Locales.same(locale, current)) {
            alternates.add(
                Alternate.builder().id(id).locale(locale).slug(Nodes.text(copy, "slug")).build());
          }
        });
    return alternates;
  }

  private static Map<String, JsonNode> byLocale(JsonNode entry) {
    Map<String, JsonNode> byLocale = new LinkedHashMap<>();
    byLocale.put(Nodes.kind(entry, "locale"), entry);
    for (JsonNode copy : entry.path("localizations")) {
      byLocale.putIfAbsent(Nodes.kind(copy, "locale"), copy);
    }
    byLocale.remove("");
    return byLocale;
  }
}
