package dev.colophon.modx;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entities;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads MODX's resources: bare, as rows, or from a REST controller or the connector. */
final class ModxReader implements ContentReader {
  private static final Dialect DIALECT = new ModxDialect();
  private static final long SECONDS_A_DAY = 86_400;

  private final ReadOptions options;

  ModxReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    List<Content> contents = new ArrayList<>();
    JsonInput.readAll(response, options.limits())
        .forEach(envelope -> contents.addAll(read(envelope)));
    return contents;
  }

  List<Content> read(JsonNode envelope) {
    JsonNode resources = unwrap(envelope);
    // Only the connector's list encodes its titles.
    boolean encoded = envelope.has("success") && envelope.has("results");
    List<Content> contents = new ArrayList<>();
    for (JsonNode resource : resources.isArray() ? resources : List.of(resources)) {
      if (!resource.has("id") || !Nodes.hasAny(resource, "pagetitle", "class_key", "context_key")) {
        throw Refusals.errorOrForeign(
            Modx.VENDOR, "a resource with an id and a pagetitle", resource);
      }
      if (encoded) {
        Entities.decode(resource, "pagetitle");
        Entities.decode(resource, "longtitle");
      }
      contents.add(readResource(resource));
    }
    return contents;
  }

  /** Returns what a controller's or processor's answer holds. They send errors with HTTP 200. */
  static JsonNode unwrap(JsonNode envelope) {
    if (envelope.has("success") && !Nodes.isTrue(envelope.path("success"))) {
      String message = Nodes.text(envelope, "message");
      throw Refusals.vendorError(
          Modx.VENDOR,
          null,
          message != null ? message : Nodes.text(envelope.path("errors").path(0), "msg"));
    }
    if (envelope.path("results").isArray()) {
      return envelope.path("results");
    }
    return envelope.path("object").isContainerNode() && !envelope.has("id")
        ? envelope.path("object")
        : envelope;
  }

  private Content readResource(JsonNode resource) {
    String className = Nodes.text(resource, "class_key");
    String type = className == null ? null : className.substring(className.lastIndexOf('\\') + 1);
    Entry entry = new Entry(Nodes.code(resource.path("id")), type, ModxDialect.fields(resource));
    EntryMapper mapper = new EntryMapper(Modx.NAME, entry, resource, DIALECT, options);
    Status status = status(resource);
    mapper
        .content()
        .status(status)
        .createDate(date(mapper, resource, "createdon"))
        .publishDate(date(mapper, resource, "publishedon"))
        .updateDate(date(mapper, resource, "editedon"));
    mapper.prefer(ModelKey.TITLE, "pagetitle", resource.path("pagetitle"));
    mapper.prefer(ModelKey.SLUG, "alias", resource.path("alias"));
    mapper.prefer(ModelKey.DESCRIPTION, "description", resource.path("description"));
    mapper.prefer(ModelKey.DESCRIPTION, "introtext", resource.path("introtext"));
    mapper.prefer(ModelKey.BODY, "content", resource.path("content"));
    mapper.authorId(id(resource, "createdby"));
    String parent = id(resource, "parent");
    mapper.addReference("parent", parent);
    mapper.fact("parentId", parent);
    mapper.fact("uri", Nodes.text(resource, "uri"));
    mapper.fact("template", id(resource, "template"));
    mapper.fact("context", Nodes.text(resource, "context_key", "context"));
    mapper.fact("published", status == null ? null : status == Status.PUBLISHED);
    if (resource.has("price") || "msProduct".equals(type)) {
      mapper.prefer(ModelKey.SKU, "article", resource.path("article"));
      mapper.prefer(ModelKey.BRAND, "vendor.name", resource.path("vendor.name"));
      mapper.fact("productCategory", Nodes.text(entry.fields().path("category").path(0)));
    }
    return mapper.finish();
  }

  /** A deleted resource still says that it is published. */
  private static @Nullable Status status(JsonNode resource) {
    if (Nodes.isTrue(resource.path("deleted"))) {
      return Status.ARCHIVED;
    }
    if (!resource.hasNonNull("published")) {
      return null;
    }
    return Nodes.isTrue(resource.path("published")) ? Status.PUBLISHED : Status.DRAFT;
  }

  /** The connector formats "never", which is 0, as a local time around the start of 1970. */
  private static @Nullable Instant date(EntryMapper mapper, JsonNode resource, String key) {
    Instant date = mapper.date(resource, key);
    return date == null || Math.abs(date.getEpochSecond()) <= SECONDS_A_DAY ? null : date;
  }

  private static @Nullable String id(JsonNode resource, String key) {
    String id = Nodes.code(resource.path(key));
    return "0".equals(id) ? null : id;
  }
}
