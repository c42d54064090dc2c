package dev.colophon.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The keys that a mapping can point at a path, each with the field names that fill it unasked. */
public enum ModelKey {
  ID("id", ""),
  TYPE("type", ""),
  TITLE("title", "title name headline heading pageTitle"),
  SLUG("slug", "slug urlSlug"),
  DESCRIPTION(
      "description",
      "description excerpt summary shortDescription teaser metaDescription seoDescription descriptionRaw excerptRaw"),
  LOCALE("locale", ""),
  STATUS("status", ""),
  CATEGORY("category", "category primaryCategory"),
  CATEGORIES("categories", "categories categoriesCollection categoryCollection"),
  TAGS("tags", "tags tagsCollection"),
  AUTHOR("author", "author authors authorCollection authorsCollection writer authorName"),
  CREATE_DATE("createDate", ""),
  PUBLISH_DATE(
      "publishDate",
      "publishedAt publishDate publishedDate publicationDate datePublished publishedOn date"),
  UPDATE_DATE("updateDate", ""),
  VERSION("version", ""),
  BODY("body", "body content bodyRaw contentRaw articleBody mainContent richText"),
  WORD_COUNT("wordCount", ""),
  READING_TIME("readingTime", ""),
  FEATURED_IMAGE(
      "featuredImage",
      "featuredImage featureImage heroImage coverImage mainImage cover image thumbnail"),
  BLOCKS(
      "blocks",
      "sections blocks components modules pageBuilder pageSections contentBlocks contentModules sectionsCollection blocksCollection componentsCollection modulesCollection"),
  PARENT("parent", "parent parentPage"),
  BREADCRUMBS("breadcrumbs", ""),
  SKU("product.sku", "sku productSku"),
  PRICE("product.price", "price productPrice"),
  CURRENCY("product.currency", "currency productCurrency"),
  BRAND("product.brand", "brand productBrand");

  /** The key that a field's name suggests. Of two fields for one key, the lower rank wins. */
  public record Usual(ModelKey key, int rank) {}

  private static final Map<String, ModelKey> BY_KEY = new LinkedHashMap<>();
  private static final Map<String, Usual> BY_FOLDED_NAME = new HashMap<>();
  private static final Memo<Optional<Usual>> BY_NAME =
      new Memo<>(name -> Optional.ofNullable(BY_FOLDED_NAME.get(Names.fold(name))));

  static {
    for (ModelKey key : values()) {
      BY_KEY.put(key.key, key);
      Pattern.compile("\\w+")
          .matcher(key.usualNames)
          .results()
          .forEach(
              name -> BY_FOLDED_NAME.put(Names.fold(name.group()), new Usual(key, name.start())));
    }
  }

  private final String key;
  private final String usualNames;

  ModelKey(String key, String usualNames) {
    this.key = key;
    this.usualNames = usualNames;
  }

  /** Returns the keys as a mapping spells them. */
  public static Set<String> keys() {
    return Collections.unmodifiableSet(BY_KEY.keySet());
  }

  /** Returns the constant for a key of a mapping; null for a custom field. */
  public static @Nullable ModelKey of(String key) {
    return BY_KEY.get(key);
  }

  /** Returns what a field of this name, in any spelling, usually holds. */
  public static @Nullable Usual usual(String fieldName) {
    return BY_NAME.of(fieldName).orElse(null);
  }
}
