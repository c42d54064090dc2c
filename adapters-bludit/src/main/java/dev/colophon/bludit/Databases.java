package dev.colophon.bludit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Locales;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.Entities;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/**
 * Bludit's database files, one after the other in any order: {@code pages.php}, and perhaps {@code
 * categories.php} for the names of categories and {@code site.php} for the zone and locale.
 */
final class Databases {
  private final List<JsonNode> pageFiles = new ArrayList<>();
  private final ReadOptions options;
  private JsonNode categories = MissingNode.getInstance();
  private JsonNode site = MissingNode.getInstance();

  Databases(List<JsonNode> files, ReadOptions given) {
    for (JsonNode file : files) {
      if (isPages(file) || (file.isContainerNode() && file.isEmpty())) {
        pageFiles.add(file);
      } else if (file.path("timezone").isTextual()) {
        site = file;
      } else if (isTableWith(file, "name", "list")) {
        categories = file;
      } else {
        throw Refusals.foreign(Bludit.VENDOR, "pages.php, categories.php or site.php", file);
      }
    }
    if (pageFiles.isEmpty()) {
      throw new InputException("expected pages.php: Bludit's other database files hold no pages");
    }
    Entities.decode(site, "title");
    categories.forEach(category -> Entities.decode(category, "name"));
    options = site.isMissingNode() ? given : withSiteDefaults(given, site);
  }

  static boolean isPages(JsonNode file) {
    return isTableWith(file, "title", "type");
  }

  private static boolean isTableWith(JsonNode file, String column, String other) {
    return file.isObject()
        && !file.isEmpty()
        && file.valueStream().allMatch(row -> row.has(column) && row.has(other) && !row.has("key"));
  }

  List<Content> pages() {
    List<Content> contents = new ArrayList<>();
    pageFiles.forEach(file -> file.forEachEntry((key, page) -> contents.add(readPage(key, page))));
    return contents;
  }

  private Content readPage(String key, JsonNode page) {
    EntryMapper mapper = Pages.start(key, page, options);
    mapper
        .content()
        .publishDate(mapper.date(page, "date"))
        .updateDate(mapper.date(page, "dateModified"));
    page.path("tags").forEach(tag -> mapper.addTag(Nodes.text(tag)));
    String category = Nodes.text(page, "category");
    if (category != null) {
      mapper.addReference("category", category);
      mapper.prefer(ModelKey.CATEGORY, "category", categories.path(category).path("name"));
    }
    mapper.fact("siteName", Nodes.text(site, "title"));
    return mapper.finish();
  }

  private static ReadOptions withSiteDefaults(ReadOptions given, JsonNode site) {
    ReadOptions.Builder options = given.toBuilder();
    String zone = Nodes.kind(site, "timezone");
    if (given.zone() == null && ZoneId.getAvailableZoneIds().contains(zone)) {
      options.zone(ZoneId.of(zone));
    }
    // Bludit lists several locales for PHP to try.
    String locale = Nodes.kind(site, "locale").replaceFirst("(?s)[,.].*", "").strip();
    if (given.locale() == null && Locales.isWellFormed(locale)) {
      options.locale(locale);
    }
    return options.build();
  }
}
