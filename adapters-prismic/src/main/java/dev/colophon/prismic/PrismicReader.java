package dev.colophon.prismic;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Alternate;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.Memo;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.GraphQl;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Prismic's documents, from the REST API or GraphQL. */
final class PrismicReader implements ContentReader {
  private static final Dialect DIALECT = new PrismicDialect();
  private static final Pattern REPOSITORY =
      Pattern.compile("https://([a-z0-9-]+)(?:\\.cdn)?\\.prismic\\.io/");

  private static final Memo<String> REPOSITORIES = new Memo<>(PrismicReader::repository);

  /** The two APIs give the same facts under other names. */
  private record Keys(String published, String updated, String alternates) {
    static final Keys REST =
        new Keys("first_publication_date", "last_publication_date", "alternate_languages");
    static final Keys GRAPHQL =
        new Keys("firstPublicationDate", "lastPublicationDate", "alternateLanguages");
  }

  private final ReadOptions options;

  PrismicReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    List<Content> contents = new ArrayList<>();
    for (JsonNode envelope : JsonInput.readAll(response, options.limits())) {
      if (GraphQl.isAnswer(envelope)) {
        for (GraphQl.Result result : GraphQl.results(envelope, Prismic.VENDOR, "_meta", options)) {
          contents.add(
              readDocument(
                  result.entry(), result.entry().path("_meta"), result.entry(), Keys.GRAPHQL));
        }
      } else {
        JsonNode documents =
            envelope.path("results").isArray() ? envelope.path("results") : envelope;
        for (JsonNode document : documents.isArray() ? documents : List.of(documents)) {
          contents.add(readDocument(checked(document), document, document.path("data"), Keys.REST));
        }
      }
    }
    return contents;
  }

  private static JsonNode checked(JsonNode document) {
    if (document.has("id")
        && document.has("type")
        && Nodes.hasAny(document, "data", "lang", "first_publication_date")) {
      return document;
    }
    if (document.path("error").isTextual() || (document.has("message") && !document.has("sys"))) {
      throw Refusals.vendorError(
          Prismic.VENDOR, Nodes.text(document, "type"), Nodes.text(document, "message", "error"));
    }
    throw Refusals.foreign(
        Prismic.VENDOR, "a document, search results or a GraphQL answer", document);
  }

  private Content readDocument(JsonNode document, JsonNode meta, JsonNode fields, Keys keys) {
    Entry entry = new Entry(Nodes.text(meta, "id"), PrismicDialect.type(meta, document), fields);
    EntryMapper mapper = new EntryMapper(Prismic.NAME, entry, document, DIALECT, options);
    String href = Nodes.kind(meta, "href");
    String site = href.substring(0, href.indexOf('/', "https://".length()) + 1);
    mapper
        .content()
        .publishDate(mapper.date(meta, keys.published()))
        .updateDate(mapper.date(meta, keys.updated()))
        .alternates(alternates(meta.path(keys.alternates())))
        .origin("repository", REPOSITORIES.of(site));
    mapper.prefer(ModelKey.SLUG, "uid", meta.path("uid"));
    mapper.prefer(ModelKey.LOCALE, "lang", meta.path("lang"));
    meta.path("tags").forEach(tag -> mapper.addTag(Nodes.text(tag)));
    return mapper.finish();
  }

  private static String repository(String site) {
    Matcher parts = REPOSITORY.matcher(site);
    return parts.matches() ? parts.group(1) : "";
  }

  private static List<Alternate> alternates(JsonNode others) {
    List<Alternate> alternates = new ArrayList<>();
    for (JsonNode other : others) {
      if (other.isObject()) {
        alternates.add(
            Alternate.builder()
                .id(Nodes.text(other, "id"))
                .locale(Nodes.text(other, "lang"))
                .slug(Nodes.text(other, "uid"))
                .build());
      }
    }
    return alternates;
  }
}
