package dev.colophon.processwire;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads what ProcessWire's {@code PagesExportImport} writes. */
final class ProcessWireReader implements ContentReader {
  private static final Pattern TRASH_PREFIX = Pattern.compile("^\\d+(?:\\.\\d+\\.-?\\d+)?_");

  private final ReadOptions options;

  ProcessWireReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    Export export = new Export(JsonInput.readAll(response, options.limits()));
    List<Content> contents = new ArrayList<>();
    for (JsonNode page : export.entries()) {
      contents.add(readPage(page, export));
    }
    return contents;
  }

  private Content readPage(JsonNode page, Export export) {
    JsonNode settings = page.path("settings");
    Languages languages = new Languages(page, options);
    Entry entry = Export.entry(page);
    EntryMapper mapper =
        new EntryMapper(
            ProcessWire.NAME, entry, page, new ProcessWireDialect(export, languages), options);
    Status status = Export.status(page);
    String slug = languages.slug();
    mapper
        .content()
        .status(status)
        .locale(languages.locale())
        .alternates(languages.alternates(entry.id()))
        .createDate(mapper.date(settings, "created"))
        .updateDate(mapper.date(settings, "modified"));
    if (slug != null) {
      mapper.prefer(
          ModelKey.SLUG,
          "name",
          TextNode.valueOf(
              status == Status.ARCHIVED ? TRASH_PREFIX.matcher(slug).replaceFirst("") : slug));
    }
    readPlace(Nodes.kind(page, "path"), mapper, export, languages);
    Content content = mapper.finish();
    return content.product() == null ? content : withProductFacts(content);
  }

  /** Reads the page's place in the tree, as far as the export holds its parents. */
  private static void readPlace(
      String path, EntryMapper mapper, Export export, Languages languages) {
    List<String> titles = new ArrayList<>();
    JsonNode parent = MissingNode.getInstance();
    String title = null;
    int depth = 0;
    for (int slash = path.indexOf('/');
        slash >= 0 && slash < path.length() - 1;
        slash = path.indexOf('/', slash + 1)) {
      depth++;
      parent = export.at(path.substring(0, slash + 1));
      title = Nodes.text(languages.pick(parent.path("data").path("title")));
      if (title != null) {
        titles.add(title);
      }
    }
    mapper.content().breadcrumbs(titles);
    mapper.fact("path", path);
    mapper.fact("depth", path.isEmpty() ? null : depth);
    mapper.fact("parentId", Nodes.code(parent.path("settings").path("id")));
    mapper.fact("parentTitle", title);
  }

  /** The layout has keys for these, which only a product may fill. */
  private static Content withProductFacts(Content product) {
    return product.toBuilder()
        .custom(
            "productName",
            product.custom().getOrDefault("productName", requireNonNullElse(product.title(), "")))
        .custom(
            "productCategory",
            product
                .custom()
                .getOrDefault("productCategory", requireNonNullElse(product.category(), "")))
        .build();
  }
}
