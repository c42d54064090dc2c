package dev.colophon.sanity;

import com.fasterxml.jackson.databind.JsonNode;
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
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Translations;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads Sanity's documents. References resolve among all the documents of one input. */
final class SanityReader implements ContentReader {
  private final ReadOptions options;

  SanityReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    List<JsonNode> documents = new ArrayList<>();
    for (JsonNode envelope : JsonInput.readAll(response, options.limits())) {
      documents.addAll(Envelopes.open(envelope, options));
    }
    Map<String, JsonNode> published = new HashMap<>();
    for (JsonNode document : documents) {
      DocumentId id = DocumentId.of(document);
      if (id != null && !id.isDraft()) {
        published.put(id.published(), document);
      }
    }
    return documents.stream()
        .filter(SanityReader::isContent)
        .map(document -> readDocument(document, published))
        .toList();
  }

  static boolean isContent(JsonNode document) {
    String type = Nodes.kind(document, "_type");
    return !type.startsWith("system.")
        && !type.startsWith("sanity.")
        && !Nodes.kind(document, "_id").startsWith("_.");
  }

  Content readDocument(JsonNode document, Map<String, JsonNode> published) {
    DocumentId documentId = DocumentId.of(document);
    String id = documentId == null ? null : documentId.published();
    Translations translations =
        new Translations(document, value -> SanityDialect.byLocale(value, options), options, null);
    Dialect dialect = new SanityDialect(published, translations);
    EntryMapper mapper =
        new EntryMapper(
            Sanity.NAME,
            new Entry(id, Nodes.text(document, "_type"), document),
            document,
            dialect,
            options);
    mapper
        .content()
        .status(documentId == null ? null : documentId.isDraft() ? Status.DRAFT : Status.PUBLISHED)
        .version(Nodes.text(document, "_rev"))
        .createDate(mapper.date(document, "_createdAt"))
        .updateDate(mapper.date(document, "_updatedAt"))
        .locale(translations.locale())
        .alternates(translations.alternates(id, document.path("slug"), dialect));
    // Only by convention is this a locale: it may as well say "java".
    if (Locales.isKnown(Locales.normalize(Nodes.kind(document, "language")))) {
      mapper.prefer(ModelKey.LOCALE, "language", document.path("language"));
    }
    return mapper.finish();
  }
}
