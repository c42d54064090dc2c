package dev.colophon.processwire;

import dev.colophon.page.Layout;
import dev.colophon.page.Push;

/** The keys that GTM guides for ProcessWire use. */
final class ProcessWireLayout {
  static final Layout LAYOUT =
      Layout.builder("processwire")
          .flatEvents(true)
          .push(
              Push.onEveryPage("page_data_ready")
                  .key("page_id", "content.id")
                  .key("page_title", "page.title")
                  .key("page_template", "content.type")
                  .key("page_path", "content.custom.path")
                  .key("parent_id", "content.custom.parentId")
                  .key("parent_title", "content.custom.parentTitle")
                  .key("depth", "content.custom.depth")
                  .key("created", "content.createDate | date")
                  .key("modified", "content.updateDate | date")
                  .key("publish_date", "content.publishDate | date")
                  .key("author", "content.author.name")
                  .key("word_count", "content.wordCount")
                  .key("tags", "content.tags")
                  .key("breadcrumb", "content.breadcrumbs | trail")
                  .key("language", "page.locale")
                  .key("content_block_types", "content.blocks.type | unique")
                  .key("content_block_count", "content.blocks.position | count")
                  .key("product_name", "content.custom.productName")
                  .key("product_sku", "content.product.sku")
                  .key("product_price", "content.product.price")
                  .key("product_category", "content.custom.productCategory")
                  .key("page_preview", "page.preview")
                  .key("user_id", "user.id")
                  .key("user_roles", "user.type")
                  .extraKey("user", "user_logged_in", "user.id | flag"))
          .push(Push.onNavigation("page_view").key("page_path", "page.path"))
          .build();

  private ProcessWireLayout() {}
}
