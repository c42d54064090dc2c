package dev.colophon.sfcc;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.Locales;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Markup;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import dev.colophon.internal.reading.TextSink;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads products, search hits, content assets and Page Designer pages. */
final class SfccReader implements ContentReader {
  private static final Dialect DIALECT = new SfccDialect();

  private final ReadOptions options;

  SfccReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    List<Content> contents = new ArrayList<>();
    JsonInput.readAll(response, options.limits()).forEach(answer -> contents.addAll(read(answer)));
    return contents;
  }

  List<Content> read(JsonNode answer) {
    refuseError(answer);
    List<Content> contents = new ArrayList<>();
    JsonNode documents = documents(answer);
    for (JsonNode document : documents.isArray() ? documents : List.of(documents)) {
      EntryMapper mapper = start(document);
      // Only SFRA names its locale, and says "default" for none.
      if (Locales.isWellFormed(Nodes.kind(answer, "locale"))) {
        mapper.prefer(ModelKey.LOCALE, "locale", answer.path("locale"));
      }
      contents.add(mapper.finish());
    }
    return contents;
  }

  /** Returns the list that an answer holds, or its one document. */
  static JsonNode documents(JsonNode answer) {
    if (answer.has("id")) {
      return answer;
    }
    if (answer.path("product").isObject()) {
      return answer.path("product");
    }
    JsonNode list = answer.has("hits") ? answer.path("hits") : answer.path("data");
    if (list.isArray()) {
      return list;
    }
    // A page with no results leaves the list out.
    boolean empty =
        list.isMissingNode()
            && answer.has("total")
            && Nodes.hasAny(answer, "limit", "count")
            && !Nodes.hasAny(answer, "items", "results");
    return empty ? JsonNodeFactory.instance.arrayNode() : answer;
  }

  /** An error has a title and a type too. */
  static void refuseError(JsonNode answer) {
    JsonNode fault = answer.path("fault");
    if (fault.isObject()) {
      throw Refusals.vendorError(
          Sfcc.VENDOR, Nodes.text(fault, "type"), Nodes.text(fault, "message"));
    }
    if (answer.has("title")
        && answer.path("type").isTextual()
        && (answer.has("detail") || Nodes.kind(answer, "type").contains("/error"))) {
      throw Refusals.vendorError(
          Sfcc.VENDOR, Nodes.text(answer, "title"), Nodes.text(answer, "detail"));
    }
  }

  private EntryMapper start(JsonNode document) {
    if (document.has("id") && Keys.hasAny(document, "typeId")) {
      return page(document);
    }
    if (Products.isProduct(document)) {
      String id = requireNonNullElse(Nodes.text(document, "id", "productId", "product_id"), "");
      return Products.fill(mapper(Text.orNull(id), "product", document), document);
    }
    if (Keys.hasAny(document, "productItems", "basketId", "orderNo", "order")) {
      throw new InputException(
          "expected content, but found a basket or an order; read it as one (colophon order)");
    }
    if (!document.has("id")
        || !(Nodes.hasAny(document, "name", "c_body")
            || Nodes.kind(document, "_type").equals("content"))
        || Keys.hasAny(document, "parentCategoryId", "categories")) {
      throw Refusals.errorOrForeign(
          Sfcc.VENDOR, "products, search hits, content assets or a page", document);
    }
    EntryMapper mapper = mapper(Nodes.text(document, "id"), "content", document);
    mapper.prefer(ModelKey.BODY, "c_body", document.path("c_body"));
    return mapper;
  }

  private EntryMapper page(JsonNode page) {
    EntryMapper mapper = mapper(Nodes.text(page, "id"), Keys.text(page, "typeId"), page);
    ArrayNode components = JsonNodeFactory.instance.arrayNode();
    page.path("regions").forEach(region -> region.path("components").forEach(components::add));
    mapper.prefer(ModelKey.BLOCKS, "regions", components);
    return mapper;
  }

  /** Every shop has the same fields, so none is looked for by its usual name. */
  private EntryMapper mapper(@Nullable String id, @Nullable String type, JsonNode document) {
    EntryMapper mapper =
        new EntryMapper(
            Sfcc.NAME, new Entry(id, type, MissingNode.getInstance()), document, DIALECT, options);
    mapper.prefer(ModelKey.TITLE, "name", document.path("name"));
    mapper.prefer(ModelKey.DESCRIPTION, "description", document.path("description"));
    return mapper;
  }

  private static final class SfccDialect implements Dialect {
    @Override
    public void body(String text, TextSink sink) {
      Markup.html(text, sink);
    }

    @Override
    public @Nullable Entry block(JsonNode item) {
      return new Entry(Nodes.text(item, "id"), Keys.text(item, "typeId"), item.path("data"));
    }
  }
}
