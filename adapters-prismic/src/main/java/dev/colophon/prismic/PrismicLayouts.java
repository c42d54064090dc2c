package dev.colophon.prismic;

import dev.colophon.page.Layout;
import dev.colophon.page.Push;

/** The keys that GTM guides for Prismic use, so that a container built from one keeps working. */
final class PrismicLayouts {
  static final Layout NESTED =
      Layout.builder("prismic")
          .push(
              Push.onEveryPage("prismic_data_ready")
                  .key("page.path", "page.path")
                  .key("page.title", "page.title")
                  .key("page.description", "content.description")
                  .key("page.preview", "page.preview")
                  .key("prismic.id", "content.id")
                  .key("prismic.uid", "content.slug")
                  .key("prismic.type", "content.type")
                  .key("prismic.lang", "content.locale | lower")
                  .key("prismic.firstPublicationDate", "content.publishDate")
                  .key("prismic.lastPublicationDate", "content.updateDate")
                  .key("prismic.tags", "content.tags")
                  .key("prismic.alternateLanguages[].id", "content.alternates.id")
                  .key("prismic.alternateLanguages[].uid", "content.alternates.slug")
                  .key("prismic.alternateLanguages[].type", "content.type")
                  .key("prismic.alternateLanguages[].lang", "content.alternates.locale | lower")
                  .key("prismic.slices.count", "content.blocks.position | count")
                  .key("prismic.slices.types", "content.blocks.type | unique")
                  .key("prismic.slices.variations", "content.blocks.variation | unique")
                  .key("prismic.slices.composition[].position", "content.blocks.position")
                  .key("prismic.slices.composition[].type", "content.blocks.type")
                  .key("prismic.slices.composition[].variation", "content.blocks.variation"))
          .push(
              Push.withContent("prismic_relationships")
                  .asExtra("relationships")
                  .key("relationships", "content.referencesByField"))
          .push(
              Push.withContent("slice_zone_analysis")
                  .asExtra("slice-analysis")
                  .key("sliceAnalysis.totalSlices", "content.blocks.position | count")
                  .key("sliceAnalysis.uniqueTypes", "content.blocks.type | unique | count")
                  .key("sliceAnalysis.composition", "content.blocks.type | trail"))
          .push(
              Push.withContent("prismic_custom_data")
                  .asExtra("custom-data")
                  .key("prismicCustom", "content.custom")
                  .key("prismicCustom.category", "content.category")
                  .key("prismicCustom.author", "content.author.name")
                  .key("prismicCustom.hasFeaturedImage", "content.hasFeaturedImage | flag"))
          .push(
              Push.withContent("content_freshness")
                  .asExtra("age")
                  .key("freshness.ageInDays", "content.ageInDays")
                  .key("freshness.daysSinceUpdate", "content.daysSinceUpdate")
                  .key("freshness.wasUpdated", "content.wasUpdated"))
          .push(
              Push.onEveryPage("preview_mode_status")
                  .asExtra("preview-status")
                  .key("preview.active", "page.preview | flag"))
          .rename("block_view", "slice_viewed", "slice")
          .build();

  static final Layout FLAT =
      Layout.builder("prismic-flat")
          .flatEvents(true)
          .push(
              Push.onEveryPage("prismic_page_view")
                  .key("content_type", "content.type")
                  .key("content_id", "content.id")
                  .key("content_uid", "content.slug")
                  .key("content_tags", "content.tags | joined")
                  .key("content_lang", "content.locale | lower")
                  .key("first_published", "content.publishDate")
                  .key("last_published", "content.updateDate")
                  .key("alternate_languages", "content.alternates.locale | lower | joined")
                  .key("page_preview", "page.preview"))
          .push(
              Push.onNavigation("virtual_page_view")
                  .key("page_path", "page.path")
                  .key("page_search", "page.search"))
          .rename("block_view", "slice_view", "slice")
          .build();

  private PrismicLayouts() {}
}
