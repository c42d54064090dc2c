package dev.colophon.bludit;

import dev.colophon.page.Layout;
import dev.colophon.page.Push;

/** The keys that GTM guides for Bludit use. */
final class BluditLayout {
  static final Layout LAYOUT =
      Layout.builder("bludit")
          .flatEvents(true)
          .push(
              Push.onEveryPage("page_data_ready")
                  .key("siteName", "content.custom.siteName")
                  .key("siteLanguage", "page.locale")
                  .key("pageId", "content.id")
                  .key("pageType", "content.custom.pageType")
                  .key("pageTitle", "page.title")
                  .key("pageSlug", "content.slug")
                  .key("pageCategory", "content.category")
                  .key("pageTags", "content.tags")
                  .key("pageAuthor", "content.author.id")
                  .key("pageDate", "content.publishDate | date")
                  .key("contentType", "page.type")
                  .key("contentGroup", "content.custom.contentGroup")
                  .key("pagePreview", "page.preview"))
          .push(Push.onNavigation("page_view").key("pagePath", "page.path"))
          .build();

  private BluditLayout() {}
}
