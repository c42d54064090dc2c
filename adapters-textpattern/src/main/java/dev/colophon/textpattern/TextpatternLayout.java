package dev.colophon.textpattern;

import dev.colophon.page.Layout;
import dev.colophon.page.Push;

/** The keys that GTM guides for Textpattern use. */
final class TextpatternLayout {
  static final Layout LAYOUT =
      Layout.builder("textpattern")
          .flatEvents(true)
          .push(
              Push.onEveryPage("page_data_ready")
                  .key("page_type", "page.type")
                  .key("section", "content.custom.section")
                  .key("page_title", "page.title")
                  .key("site_url", "content.custom.siteUrl")
                  .key("article_id", "content.id")
                  .key("article_title", "content.title")
                  .key("author", "content.author.id")
                  // A row has the login and the feed has the name. The later key wins where both
                  // are known.
                  .key("author", "content.author.name")
                  .key("category_1", "content.custom.category1")
                  .key("category_2", "content.custom.category2")
                  .key("published", "content.publishDate | date")
                  .key("modified", "content.updateDate | date")
                  .key("keywords", "content.tags | joined")
                  .key("page_preview", "page.preview"))
          .push(Push.onNavigation("page_view").key("page_path", "page.path"))
          .build();

  private TextpatternLayout() {}
}
