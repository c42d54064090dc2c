package dev.colophon.page;

import java.util.List;

/** The two layouts that suit any CMS. */
final class StandardLayouts {
  static final Layout NESTED =
      Layout.builder("nested").push(pageLoad()).push(contentView()).build();

  static final Layout FLAT =
      Layout.builder("flat")
          .flatEvents(true)
          .push(
              Push.onEveryPage("page_data_ready")
                  .key("content_type", "content.type")
                  .key("content_id", "content.id")
                  .key("content_title", "content.title")
                  .key("content_author", "content.author.name")
                  .key("content_category", "content.category")
                  .key("content_published", "content.publishDate")
                  .key("content_updated", "content.updateDate")
                  .key("content_locale", "content.locale")
                  .key("page_preview", "page.preview")
                  .extraKey("age", "content_age_in_days", "content.ageInDays")
                  .extraKey("age", "content_days_since_update", "content.daysSinceUpdate")
                  .extraKey("age", "content_was_updated", "content.wasUpdated"))
          .push(Push.onNavigation("page_view").key("page_path", "page.path"))
          .build();

  private StandardLayouts() {}

  private static Push pageLoad() {
    Push push = Push.onEveryPage("page_load").renamedOnNavigation("pageview");
    push = underOwnNames(push, "page", "type", "path", "title", "locale", "environment", "preview");
    push = underOwnNames(push, "user", "id", "type", "loginState", "segment");
    return push.key(Key.SOURCE, "content.origin");
  }

  private static Push contentView() {
    Push push =
        underOwnNames(
                Push.withContent("content_view"),
                "content",
                "source",
                "id",
                "type",
                "title",
                "slug",
                "description",
                "locale",
                "status",
                "category",
                "categories",
                "tags",
                "author.id",
                "author.name",
                "createDate",
                "publishDate",
                "updateDate",
                "version",
                "wordCount",
                "readingTime",
                "hasFeaturedImage",
                "hasImages",
                "hasVideo",
                "hasCode",
                "product.sku",
                "product.price",
                "product.currency",
                "product.brand",
                "custom")
            // Containers that were built from guides for Sanity read this name.
            .key("content.revision", "content.version")
            .key("content.blockCount", "content.blocks.position | count")
            .key("content.blockTypes", "content.blocks.type | unique");
    for (String list : List.of("blocks", "references", "alternates", "assets", "breadcrumbs")) {
      push = push.extraKey(list, "content." + list, "content." + list);
    }
    for (String age :
        List.of("content.ageInDays", "content.daysSinceUpdate", "content.wasUpdated")) {
      push = push.extraKey("age", age, age);
    }
    return push;
  }

  private static Push underOwnNames(Push start, String group, String... names) {
    Push push = start;
    for (String name : names) {
      push = push.key(group + "." + name, group + "." + name);
    }
    return push;
  }
}
