package dev.colophon.textpattern;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.Dates;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.TextInput;
import dev.colophon.internal.reading.Entities;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads Textpattern's articles: rows as JSON, the Atom feed, or the installer's XML. */
final class TextpatternReader implements ContentReader {
  private static final List<String> CUSTOM_FIELDS =
      IntStream.rangeClosed(1, 10).mapToObj(number -> "custom_" + number).toList();

  private final ReadOptions options;

  TextpatternReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    TextInput input = new TextInput(response, options.limits());
    if (input.startsWith("<")) {
      return new XmlArticles(options).read(XmlElement.parse(input.text(), options.limits()));
    }
    List<Content> contents = new ArrayList<>();
    for (JsonNode rows : input.json()) {
      for (JsonNode row : rows.isArray() ? rows : List.of(rows)) {
        contents.add(readRow(row));
      }
    }
    return contents;
  }

  private Content readRow(JsonNode row) {
    if (!row.has("ID") || !Nodes.hasAny(row, "Title", "Status", "Posted")) {
      throw Refusals.errorOrForeign(
          Textpattern.VENDOR, "rows with an ID and a Title, or an Atom feed", row);
    }
    // Only "&" is encoded in a title. A "<" in it is text.
    Entities.decode(row, "Title");
    EntryMapper mapper = Articles.start(Nodes.code(row.path("ID")), row, options);
    mapper
        .content()
        .status(status(row))
        .publishDate(mapper.date(row, "Posted"))
        .updateDate(mapper.date(row, "LastMod"));
    mapper.prefer(ModelKey.TITLE, "Title", row.path("Title"));
    mapper.prefer(ModelKey.SLUG, "url_title", row.path("url_title"));
    mapper.prefer(ModelKey.DESCRIPTION, "description", row.path("description"));
    if (Nodes.isEmpty(row.path("description"))) {
      mapper.content().description(Articles.plain(row.path("Excerpt_html").textValue()));
    }
    mapper.prefer(ModelKey.TAGS, "Keywords", row.path("Keywords"));
    mapper.prefer(ModelKey.BODY, "Body_html", row.path("Body_html"));
    mapper.prefer(ModelKey.FEATURED_IMAGE, "Image", row.path("Image"));
    mapper.authorId(Nodes.text(row, "AuthorID"));
    mapper.fact("section", Nodes.text(row, "Section"));
    Articles.categorize(mapper, Nodes.text(row, "Category1"), Nodes.text(row, "Category2"));
    Instant expires = mapper.date(row, "Expires");
    mapper.fact("expires", expires == null ? null : Dates.format(expires));
    for (String field : CUSTOM_FIELDS) {
      mapper.fact(field, Nodes.text(row.path(field)));
    }
    return mapper.finish();
  }

  private static @Nullable Status status(JsonNode row) {
    return switch (requireNonNullElse(Nodes.code(row.path("Status")), "")) {
      case "1", "3" -> Status.DRAFT;
      case "2" -> Status.ARCHIVED;
      case "4", "5" -> Status.PUBLISHED;
      default -> null;
    };
  }
}
