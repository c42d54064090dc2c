package dev.colophon.bludit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entities;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Markup;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.TextSink;
import org.jspecify.annotations.Nullable;

/** What a page has both in the API and in the database file. */
final class Pages {
  private static final Dialect DIALECT =
      new Dialect() {
        @Override
        public void body(String text, TextSink sink) {
          Markup.html(text, sink);
        }
      };

  private Pages() {}

  /** Starts on a page. Every site has the same fields, so none is looked for by its usual name. */
  static EntryMapper start(@Nullable String key, JsonNode page, ReadOptions options) {
    Entities.decode(page, "title");
    Entities.decode(page, "description");
    String uuid = Nodes.text(page, "uuid");
    Entry entry = new Entry(uuid != null ? uuid : key, "page", MissingNode.getInstance());
    EntryMapper mapper = new EntryMapper(Bludit.NAME, entry, page, DIALECT, options);
    String type = Nodes.kind(page, "type");
    mapper
        .content()
        .status(status(type))
        .slug(key == null ? null : key.substring(key.lastIndexOf('/') + 1));
    mapper.prefer(ModelKey.TITLE, "title", page.path("title"));
    mapper.prefer(ModelKey.DESCRIPTION, "description", page.path("description"));
    mapper.prefer(ModelKey.FEATURED_IMAGE, "coverImage", page.path("coverImage"));
    mapper.authorId(Nodes.text(page, "username"));
    mapper.fact("key", key);
    mapper.fact("pageType", type);
    mapper.fact("contentGroup", type.equals("static") ? "other" : "article");
    return mapper;
  }

  static @Nullable Status status(String type) {
    return switch (type) {
      case "published", "sticky", "static" -> Status.PUBLISHED;
      case "draft", "scheduled", "autosave" -> Status.DRAFT;
      default -> null;
    };
  }
}
