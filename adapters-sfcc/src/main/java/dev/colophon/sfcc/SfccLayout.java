package dev.colophon.sfcc;

import dev.colophon.page.Layout;
import dev.colophon.page.Push;

/** The keys that GTM guides for Salesforce B2C Commerce use. */
final class SfccLayout {
  static final Layout LAYOUT =
      Layout.builder("sfcc")
          .flatEvents(true)
          .push(
              Push.onEveryPage("page_data_ready")
                  .key("site_id", "content.custom.siteId")
                  .key("locale", "page.locale")
                  .key("currency", "content.product.currency")
                  .key("page_url", "page.path")
                  .key("page_type", "page.type")
                  .key("content_id", "content.id")
                  .key("content_title", "content.title")
                  .key("page_preview", "page.preview")
                  .extraKey("user", "customer_authenticated", "user.id | flag")
                  .extraKey("user", "customer_registered", "user.type | flag"))
          .push(Push.onNavigation("page_view").key("page_path", "page.path"))
          .build();

  private SfccLayout() {}
}
