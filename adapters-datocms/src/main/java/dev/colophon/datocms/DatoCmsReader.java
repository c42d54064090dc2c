package dev.colophon.datocms;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.reading.GraphQl;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells DatoCMS's two APIs and its errors apart. */
final class DatoCmsReader implements ContentReader {
  private final ReadOptions options;

  DatoCmsReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    List<Content> contents = new ArrayList<>();
    for (JsonNode envelope : JsonInput.readAll(response, options.limits())) {
      JsonNode data = envelope.has("data") ? envelope.path("data") : envelope;
      if (GraphQl.isAnswer(envelope) && !data.has("attributes")) {
        contents.addAll(new GraphQlRecords(options).read(envelope));
      } else {
        contents.addAll(readItems(data, envelope));
      }
    }
    return contents;
  }

  private List<Content> readItems(JsonNode data, JsonNode envelope) {
    List<JsonNode> items = data.isArray() ? data.valueStream().toList() : List.of(data);
    for (JsonNode item : items) {
      if (Nodes.kind(item, "type").equals("api_error")) {
        JsonNode error = item.path("attributes");
        throw Refusals.vendorError(
            DatoCms.VENDOR,
            Nodes.text(error, "code"),
            Nodes.text(error.path("details"), "message"));
      }
      if (!JsonApiRecords.isItem(item)) {
        throw Refusals.foreign(DatoCms.VENDOR, "a GraphQL answer, or records under data", envelope);
      }
    }
    JsonApiRecords records = new JsonApiRecords(items, envelope.path("included"), options);
    return items.stream().map(item -> records.start(item).finish()).toList();
  }

  /** Reads a record's status, which both APIs spell alike. */
  static @Nullable Status status(String name) {
    return switch (name) {
      case "draft" -> Status.DRAFT;
      case "published" -> Status.PUBLISHED;
      case "updated" -> Status.CHANGED;
      default -> null;
    };
  }
}
