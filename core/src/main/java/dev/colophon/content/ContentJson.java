package dev.colophon.content;

import dev.colophon.InputException;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Dates;
import dev.colophon.internal.JsonObject;
import dev.colophon.internal.Values;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JSON form of {@link Content}. */
final class ContentJson {
  private static final List<String> KEYS =
      List.of(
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
          "author",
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
          "blocks",
          "references",
          "alternates",
          "assets",
          "breadcrumbs",
          "product",
          "origin",
          "custom");

  private ContentJson() {}

  static Map<String, Object> write(Content content) {
    Author author = content.author();
    Product product = content.product();
    return Values.sparse()
        .put("source", content.source())
        .put("id", content.id())
        .put("type", content.type())
        .put("title", content.title())
        .put("slug", content.slug())
        .put("description", content.description())
        .put("locale", content.locale())
        .put("status", Objects.toString(content.status(), ""))
        .put("category", content.category())
        .put("categories", content.categories())
        .put("tags", content.tags())
        .put("author", author == null ? null : author.toMap())
        .put("createDate", date(content.createDate()))
        .put("publishDate", date(content.publishDate()))
        .put("updateDate", date(content.updateDate()))
        .put("version", content.version())
        .put("wordCount", content.wordCount())
        .put("readingTime", content.readingTime())
        .put("hasFeaturedImage", content.hasFeaturedImage() ? true : null)
        .put("hasImages", content.hasImages() ? true : null)
        .put("hasVideo", content.hasVideo() ? true : null)
        .put("hasCode", content.hasCode() ? true : null)
        .put("blocks", content.blocks().stream().map(Block::toMap).toList())
        .put("references", content.references().stream().map(Reference::toMap).toList())
        .put("alternates", content.alternates().stream().map(Alternate::toMap).toList())
        .put("assets", content.assets().stream().map(Asset::toMap).toList())
        .put("breadcrumbs", content.breadcrumbs())
        .put("product", product == null ? null : product.toMap())
        .put("origin", content.origin())
        .put("custom", content.custom())
        .map();
  }

  private static @Nullable String date(@Nullable Instant instant) {
    return instant == null ? null : Dates.format(instant);
  }

  static Content read(JsonObject json) {
    json.only(KEYS);
    List<String> categories = new ArrayList<>(json.texts("category"));
    categories.addAll(json.texts("categories"));
    Content.Builder content =
        Content.builder(json.requiredText("source"))
            .id(json.text("id"))
            .type(json.text("type"))
            .title(json.text("title"))
            .slug(json.text("slug"))
            .description(json.text("description"))
            .locale(json.text("locale"))
            .version(json.text("version"))
            .categories(categories)
            .tags(json.texts("tags"))
            .breadcrumbs(json.texts("breadcrumbs"))
            .author(author(json.object("author")))
            .product(product(json.object("product")))
            .createDate(json.instant("createDate"))
            .publishDate(json.instant("publishDate"))
            .updateDate(json.instant("updateDate"))
            .wordCount(json.integer("wordCount"))
            .readingTime(json.integer("readingTime"))
            .hasFeaturedImage(json.flag("hasFeaturedImage"))
            .hasImages(json.flag("hasImages"))
            .hasVideo(json.flag("hasVideo"))
            .hasCode(json.flag("hasCode"))
            .blocks(json.objects("blocks").stream().map(ContentJson::block).toList())
            .references(json.objects("references").stream().map(ContentJson::reference).toList())
            .alternates(json.objects("alternates").stream().map(ContentJson::alternate).toList())
            .assets(json.objects("assets").stream().map(ContentJson::asset).toList());
    JsonObject origin = json.object("origin");
    origin.keys().forEach(key -> content.origin(key, origin.text(key)));
    JsonObject custom = json.object("custom");
    try {
      custom.keys().forEach(key -> content.custom(key, custom.value(key)));
      String status = json.text("status");
      return content
          .status(status == null ? null : Checks.oneOf(Status.class, status, "status"))
          .build();
    } catch (IllegalArgumentException e) {
      throw new InputException("content: " + e.getMessage());
    }
  }

  private static Author author(JsonObject json) {
    return Author.builder().id(json.text("id")).name(json.text("name")).build();
  }

  private static Product product(JsonObject json) {
    return Product.builder()
        .sku(json.text("sku"))
        .price(json.decimal("price"))
        .currency(json.text("currency"))
        .brand(json.text("brand"))
        .build();
  }

  private static Block block(JsonObject json) {
    Integer position = json.integer("position");
    if (position == null) {
      throw json.refuse("position", "is missing");
    }
    return Block.builder(position)
        .type(json.text("type"))
        .variation(json.text("variation"))
        .label(json.text("label"))
        .id(json.text("id"))
        .build();
  }

  private static Reference reference(JsonObject json) {
    return Reference.builder(json.requiredText("field"), json.requiredText("id"))
        .type(json.text("type"))
        .build();
  }

  private static Alternate alternate(JsonObject json) {
    return Alternate.builder()
        .id(json.text("id"))
        .locale(json.text("locale"))
        .slug(json.text("slug"))
        .build();
  }

  private static Asset asset(JsonObject json) {
    return Asset.builder(json.requiredText("field"))
        .id(json.text("id"))
        .name(json.text("name"))
        .url(json.text("url"))
        .mimeType(json.text("mimeType"))
        .size(json.whole("size"))
        .width(json.integer("width"))
        .height(json.integer("height"))
        .build();
  }
}
