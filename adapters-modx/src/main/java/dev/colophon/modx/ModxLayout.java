package dev.colophon.modx;

import dev.colophon.page.Layout;
import dev.colophon.page.Push;

/** The keys that GTM guides for MODX use. */
final class ModxLayout {
  static final Layout LAYOUT =
      Layout.builder("modx")
          .flatEvents(true)
          .renameKey("form_id", "formId")
          .renameKey("form_name", "formName")
          .renameKey("form_type", "formType")
          .renameKey("form_success", "formSuccess")
          .renameKey("file_name", "fileName")
          .renameKey("file_extension", "fileExtension")
          .renameKey("file_url", "fileUrl")
          .renameKey("file_size", "fileSize")
          .renameKey("search_term", "searchTerm")
          .renameKey("search_results_count", "searchResults")
          .renameKey("search_content_types", "searchContentTypes")
          .push(
              Push.onEveryPage("page_data_ready")
                  .key("pageType", "page.type")
                  .key("resourceId", "content.id")
                  .key("pageTitle", "page.title")
                  .key("pageUri", "content.custom.uri")
                  .key("pageUrl", "content.custom.url")
                  .key("template", "content.custom.template")
                  .key("templateName", "content.custom.templateName")
                  .key("parentId", "content.custom.parentId")
                  .key("parentTitle", "content.custom.parentTitle")
                  .key("published", "content.custom.published")
                  .key("publishedOn", "content.publishDate | date")
                  .key("context", "content.custom.context")
                  .key("siteName", "content.custom.siteName")
                  .key("siteUrl", "content.custom.siteUrl")
                  .key("language", "page.locale")
                  .key("author", "content.author.name")
                  .key("tags", "content.tags")
                  .key("contentType", "content.type")
                  .key("productSku", "content.product.sku")
                  .key("productPrice", "content.product.price")
                  .key("productCategory", "content.custom.productCategory")
                  .key("inStock", "content.custom.inStock")
                  .key("pagePreview", "page.preview")
                  .key("userId", "user.id")
                  .extraKey("user", "userLoggedIn", "user.id | flag"))
          .push(Push.onNavigation("page_view").key("pagePath", "page.path"))
          .build();

  private ModxLayout() {}
}
