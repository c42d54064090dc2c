package dev.colophon.contentful;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Asset;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import dev.colophon.internal.reading.Translations;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Values in the Delivery, Preview, Management and Sync APIs, where a link is only an id. */
final class RestDialect implements Dialect {
  private final Includes includes;
  private final @Nullable Translations translations;

  RestDialect(Includes includes, @Nullable Translations translations) {
    this.includes = includes;
    this.translations = translations;
  }

  @Override
  public JsonNode unwrap(JsonNode value) {
    return translations == null ? value : translations.pick(value);
  }

  @Override
  public boolean isSystemField(String name) {
    return name.equals("sys");
  }

  @Override
  public @Nullable Entry link(JsonNode value) {
    String kind = Sys.kind(value);
    if (kind.equals("ResourceLink")) {
      // It points into another space, where the same id means another entry.
      String urn = Nodes.kind(value.path("sys"), "urn");
      return Entry.unresolved(Text.orNull(urn.substring(urn.lastIndexOf('/') + 1)));
    }
    if (!pointsTo("Entry", value)) {
      return null;
    }
    String id = Sys.id(value);
    JsonNode target = kind.equals("Link") ? includes.entry(id) : value;
    return new Entry(id, Sys.contentType(target), target.path("fields"));
  }

  @Override
  public @Nullable Asset asset(String field, JsonNode value) {
    if (!pointsTo("Asset", value)) {
      return null;
    }
    JsonNode target = Sys.kind(value).equals("Link") ? includes.asset(Sys.id(value)) : value;
    JsonNode file = unwrap(target.path("fields").path("file"));
    JsonNode image = file.path("details").path("image");
    String url = Nodes.text(file, "url");
    return Asset.builder(field)
        .id(Sys.id(value))
        .name(Nodes.text(file, "fileName"))
        .url(url != null && url.startsWith("//") ? "https:" + url : url)
        .mimeType(Nodes.text(file, "contentType"))
        .size(Nodes.whole(file.path("details").path("size")))
        .width(Nodes.integer(image.path("width")))
        .height(Nodes.integer(image.path("height")))
        .build();
  }

  @Override
  public boolean richText(JsonNode value, TextSink sink) {
    return new RichText(this, UnaryOperator.identity(), sink).play(value);
  }

  /** A client library may have put the target in the link's place. */
  private static boolean pointsTo(String kind, JsonNode value) {
    return Sys.kind(value).equals(kind) || Nodes.kind(value.path("sys"), "linkType").equals(kind);
  }
}
