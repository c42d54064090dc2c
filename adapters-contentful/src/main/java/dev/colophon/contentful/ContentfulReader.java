package dev.colophon.contentful;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.GraphQl;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import dev.colophon.internal.reading.Translations;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells Contentful's response shapes apart, and reads the system values of each. */
final class ContentfulReader implements ContentReader {
  private static final String USUAL_DEFAULT_LOCALE = "en-US";

  private final ReadOptions options;

  ContentfulReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    List<Content> contents = new ArrayList<>();
    for (JsonNode document : JsonInput.readAll(response, options.limits())) {
      if (GraphQl.isAnswer(document)) {
        GraphQl.results(document, Contentful.VENDOR, "sys", options)
            .forEach(result -> contents.add(readGraphQl(result)));
      } else {
        JsonNode items = items(document);
        Includes includes = new Includes(items, document.path("includes"));
        for (JsonNode item : items) {
          if (Sys.kind(item).equals("Entry")) {
            contents.add(readEntry(item, includes));
          }
        }
      }
    }
    return contents;
  }

  private static JsonNode items(JsonNode document) {
    if (document.isArray() && document.valueStream().allMatch(item -> item.has("sys"))) {
      return document;
    }
    return switch (Sys.kind(document)) {
      case "Array" -> document.path("items");
      case "Entry", "Asset", "DeletedEntry", "DeletedAsset" ->
          JsonNodeFactory.instance.arrayNode().add(document);
      case "Error" ->
          throw Refusals.vendorError(
              Contentful.VENDOR, Sys.id(document), Nodes.text(document, "message"));
      default -> {
        // Contentful's JavaScript client hands on a collection without its sys.
        if (Sys.kind(document.path("items").path(0)).isEmpty()) {
          throw Refusals.foreign(
              Contentful.VENDOR, "an entry, a collection or a GraphQL answer", document);
        }
        yield document.path("items");
      }
    };
  }

  Content readEntry(JsonNode item, Includes includes) {
    JsonNode sys = item.path("sys");
    JsonNode fields = item.path("fields");
    Translations translations =
        sys.has("locale")
            ? null
            : new Translations(
                fields,
                value -> Translations.ifKeyedByLocale(value, options),
                options,
                USUAL_DEFAULT_LOCALE);
    Dialect dialect = new RestDialect(includes, translations);
    EntryMapper mapper =
        new EntryMapper(
            Contentful.NAME,
            new Entry(Sys.id(item), Sys.contentType(item), fields),
            item,
            dialect,
            options);
    Content.Builder content =
        mapper
            .content()
            .origin("spaceId", Sys.id(sys.path("space")))
            .origin("environment", Sys.id(sys.path("environment")));
    if (translations == null) {
      content.locale(Nodes.text(sys, "locale"));
    } else {
      content
          .locale(translations.locale())
          .alternates(translations.alternates(Sys.id(item), fields.path("slug"), dialect));
    }
    readPublication(sys, mapper);
    item.path("metadata").path("tags").forEach(tag -> mapper.addTag(Sys.id(tag)));
    return mapper.finish();
  }

  /** The same keys mean different things in the Management, Preview and Delivery APIs. */
  private void readPublication(JsonNode sys, EntryMapper mapper) {
    Instant created = mapper.date(sys, "createdAt");
    Instant updated = mapper.date(sys, "updatedAt");
    Content.Builder content =
        mapper
            .content()
            .createDate(created)
            .updateDate(updated)
            .version(Nodes.text(sys, "version", "revision"));
    if (sys.has("version")) {
      content.status(managedStatus(sys)).publishDate(mapper.date(sys, "firstPublishedAt"));
    } else if (options.isPreview()
        || Nodes.hasAny(sys, "firstPublishedAt", "publishedAt")
        || sys.path("revision").asInt(-1) == 0) {
      Instant published = mapper.date(sys, "publishedAt");
      boolean edited = published != null && updated != null && updated.isAfter(published);
      content
          .status(published == null ? Status.DRAFT : edited ? Status.CHANGED : Status.PUBLISHED)
          .publishDate(mapper.date(sys, "firstPublishedAt"));
    } else {
      // The Delivery API's copy of an entry is created by its first publication.
      content.status(Status.PUBLISHED).publishDate(created);
    }
  }

  private static Status managedStatus(JsonNode sys) {
    if (sys.hasNonNull("archivedVersion")) {
      return Status.ARCHIVED;
    }
    if (!sys.hasNonNull("publishedVersion")) {
      return Status.DRAFT;
    }
    // Publishing itself raises the version by one.
    return sys.path("version").asLong() > sys.path("publishedVersion").asLong() + 1
        ? Status.CHANGED
        : Status.PUBLISHED;
  }

  private Content readGraphQl(GraphQl.Result result) {
    JsonNode item = result.entry();
    JsonNode sys = item.path("sys");
    String type =
        requireNonNullElse(Sys.contentType(item), result.field().replaceFirst("Collection$", ""));
    EntryMapper mapper =
        new EntryMapper(
            Contentful.NAME,
            new Entry(Sys.id(item), type, item),
            item,
            new GraphQlDialect(),
            options);
    mapper
        .content()
        .publishDate(mapper.date(sys, "firstPublishedAt"))
        .updateDate(mapper.date(sys, "publishedAt"))
        .status(selectedStatus(sys))
        .origin("spaceId", Nodes.text(sys, "spaceId"))
        .origin("environment", Nodes.text(sys, "environmentId"));
    mapper.prefer(ModelKey.LOCALE, "sys.locale", sys.path("locale"));
    item.path("contentfulMetadata")
        .path("tags")
        .forEach(tag -> mapper.addTag(Nodes.text(tag, "id", "name")));
    return mapper.finish();
  }

  /**
   * A key that the query selected is null for a draft; one that it did not select tells nothing.
   */
  private static @Nullable Status selectedStatus(JsonNode sys) {
    for (String key : List.of("publishedAt", "publishedVersion", "firstPublishedAt")) {
      if (sys.has(key)) {
        return sys.hasNonNull(key) ? Status.PUBLISHED : Status.DRAFT;
      }
    }
    return null;
  }
}
