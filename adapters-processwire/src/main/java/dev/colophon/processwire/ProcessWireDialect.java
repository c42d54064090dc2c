package dev.colophon.processwire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Asset;
import dev.colophon.internal.reading.Assets;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.Nodes;
import org.jspecify.annotations.Nullable;

/** ProcessWire's values, as {@link Export} has shaped them, in one language. */
record ProcessWireDialect(Export export, Languages languages) implements Dialect {
  @Override
  public JsonNode unwrap(JsonNode value) {
    return languages.pick(value);
  }

  @Override
  public @Nullable Entry link(JsonNode value) {
    String path = value.path(Export.TARGET).textValue();
    if (path == null) {
      return null;
    }
    JsonNode target = export.at(path);
    return new Entry(path, Nodes.text(target, "template"), target.path("data"));
  }

  @Override
  public @Nullable Asset asset(String field, JsonNode value) {
    return value.path("url").isTextual() && value.has("size")
        ? Assets.file(field, null, value)
        : null;
  }

  @Override
  public boolean holdsBlocks(JsonNode value) {
    return Nodes.kind(value.path(0), "type").equals(Export.PAGE);
  }

  @Override
  public @Nullable Entry block(JsonNode item) {
    return Nodes.kind(item, "type").equals(Export.PAGE) ? Export.entry(item) : link(item);
  }
}
