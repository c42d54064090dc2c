package dev.colophon.content;

import dev.colophon.InputException;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonObject;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Locales;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry, document or page, in the same form for every CMS. Immutable.
 *
 * <p>Nothing is invented: a value that is not known is null, and a list with nothing known is
 * empty. A {@link ContentReader} makes these; {@link #builder} makes one from scratch, and {@link
 * #toBuilder} amends one.
 */
public final class Content {
  private final String source;
  private final @Nullable String id;
  private final @Nullable String type;
  private final @Nullable String title;
  private final @Nullable String slug;
  private final @Nullable String description;
  private final @Nullable String locale;
  private final @Nullable Status status;
  private final @Nullable Author author;
  private final @Nullable Instant createDate;
  private final @Nullable Instant publishDate;
  private final @Nullable Instant updateDate;
  private final @Nullable String version;
  private final @Nullable Integer wordCount;
  private final @Nullable Integer readingTime;
  private final @Nullable Product product;
  private final boolean hasFeaturedImage;
  private final boolean hasImages;
  private final boolean hasVideo;
  private final boolean hasCode;
  private final List<String> categories;
  private final List<String> tags;
  private final List<Block> blocks;
  private final List<Reference> references;
  private final List<Alternate> alternates;
  private final List<Asset> assets;
  private final List<String> breadcrumbs;
  private final Map<String, String> origin;
  private final Map<String, Object> custom;

  private Content(Builder builder) {
    source = builder.source;
    id = builder.id;
    type = builder.type;
    title = builder.title;
    slug = builder.slug;
    description = builder.description;
    locale = builder.locale;
    status = builder.status;
    author = builder.author;
    createDate = builder.createDate;
    publishDate = builder.publishDate;
    updateDate = builder.updateDate;
    version = builder.version;
    wordCount = builder.wordCount;
    readingTime = builder.readingTime;
    product = builder.product;
    hasFeaturedImage = builder.hasFeaturedImage;
    hasImages = builder.hasImages;
    hasVideo = builder.hasVideo;
    hasCode = builder.hasCode;
    categories = builder.categories;
    tags = builder.tags;
    blocks = builder.blocks;
    references = builder.references;
    alternates = builder.alternates;
    assets = builder.assets;
    breadcrumbs = builder.breadcrumbs;
    origin = builder.origin;
    custom = builder.custom;
  }

  /** Starts an entry that comes from {@code source}: an adapter's name, or any name of your own. */
  public static Builder builder(String source) {
    return new Builder(source);
  }

  /**
   * Reads what {@link #toJson} wrote.
   *
   * @throws InputException if the JSON is not in that form
   */
  public static Content fromJson(String json) {
    return ContentJson.read(JsonObject.of(JsonInput.readOne(json), "content"));
  }

  /** Starts a copy that can be changed. */
  public Builder toBuilder() {
    Builder copy =
        builder(source)
            .id(id)
            .type(type)
            .title(title)
            .slug(slug)
            .description(description)
            .locale(locale)
            .status(status)
            .author(author)
            .createDate(createDate)
            .publishDate(publishDate)
            .updateDate(updateDate)
            .version(version)
            .wordCount(wordCount)
            .readingTime(readingTime)
            .product(product)
            .hasFeaturedImage(hasFeaturedImage)
            .hasImages(hasImages)
            .hasVideo(hasVideo)
            .hasCode(hasCode)
            .categories(categories)
            .tags(tags)
            .blocks(blocks)
            .references(references)
            .alternates(alternates)
            .assets(assets)
            .breadcrumbs(breadcrumbs);
    origin.forEach(copy::origin);
    custom.forEach(copy::custom);
    return copy;
  }

  /** Returns the name of the adapter that read the entry, such as {@code sanity}. */
  public String source() {
    return source;
  }

  /** Returns the CMS's own id. */
  public @Nullable String id() {
    return id;
  }

  /** Returns the CMS's own name for the entry's type. */
  public @Nullable String type() {
    return type;
  }

  /** Returns the title, as plain text. */
  public @Nullable String title() {
    return title;
  }

  /** Returns the entry's part of its address. */
  public @Nullable String slug() {
    return slug;
  }

  /** Returns the summary, as plain text. */
  public @Nullable String description() {
    return description;
  }

  /** Returns the locale, in BCP 47: {@code en-US}. */
  public @Nullable String locale() {
    return locale;
  }

  /** Returns whether this copy is the live one. */
  public @Nullable Status status() {
    return status;
  }

  /** Returns who wrote the entry, which is not who saved it. */
  public @Nullable Author author() {
    return author;
  }

  /** Returns when the entry was created. */
  public @Nullable Instant createDate() {
    return createDate;
  }

  /** Returns when the entry was first published. */
  public @Nullable Instant publishDate() {
    return publishDate;
  }

  /** Returns when the entry last changed. */
  public @Nullable Instant updateDate() {
    return updateDate;
  }

  /** Returns the CMS's version or revision. */
  public @Nullable String version() {
    return version;
  }

  /** Returns the number of words in the body. */
  public @Nullable Integer wordCount() {
    return wordCount;
  }

  /** Returns the time to read the body, in whole minutes. */
  public @Nullable Integer readingTime() {
    return readingTime;
  }

  /** Returns the product that the entry describes. */
  public @Nullable Product product() {
    return product;
  }

  /** Tells whether the entry has a main image. */
  public boolean hasFeaturedImage() {
    return hasFeaturedImage;
  }

  /** Tells whether the entry has images besides the main one. */
  public boolean hasImages() {
    return hasImages;
  }

  /** Tells whether the entry has a video. */
  public boolean hasVideo() {
    return hasVideo;
  }

  /** Tells whether the entry has a block of code. */
  public boolean hasCode() {
    return hasCode;
  }

  /** Returns the first of the categories. */
  public @Nullable String category() {
    return categories.isEmpty() ? null : categories.get(0);
  }

  /** Returns the names of the categories. */
  public List<String> categories() {
    return categories;
  }

  /** Returns the names of the tags. */
  public List<String> tags() {
    return tags;
  }

  /** Returns the slices, embedded entries and components, in order. */
  public List<Block> blocks() {
    return blocks;
  }

  /** Returns the links to other entries. */
  public List<Reference> references() {
    return references;
  }

  /** Returns the entry's other locales. */
  public List<Alternate> alternates() {
    return alternates;
  }

  /** Returns the images, videos and files. */
  public List<Asset> assets() {
    return assets;
  }

  /** Returns the titles of the entry's parents, from the root down. */
  public List<String> breadcrumbs() {
    return breadcrumbs;
  }

  /** Returns where in the CMS the entry lives, such as {@code spaceId} and {@code environment}. */
  public Map<String, String> origin() {
    return origin;
  }

  /** Returns your own mapped fields, and facts that only one CMS has. */
  public Map<String, Object> custom() {
    return custom;
  }

  /** Returns what is known as plain maps, lists and values, under the keys of the JSON form. */
  public Map<String, Object> toMap() {
    return ContentJson.write(this);
  }

  /** Returns the entry as one line of JSON. It is not safe to print inside a page. */
  public String toJson() {
    return JsonOutput.PLAIN.write(toMap());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Content that && toJson().equals(that.toJson());
  }

  @Override
  public int hashCode() {
    return toJson().hashCode();
  }

  @Override
  public String toString() {
    return toJson();
  }

  static @Nullable String localeOrNull(@Nullable String code) {
    return code == null || code.isBlank() ? null : Locales.normalize(code);
  }

  /** Builds a {@link Content}. Null or blank text means not known. */
  public static final class Builder {
    private final String source;
    private @Nullable String id;
    private @Nullable String type;
    private @Nullable String title;
    private @Nullable String slug;
    private @Nullable String description;
    private @Nullable String locale;
    private @Nullable Status status;
    private @Nullable Author author;
    private @Nullable Instant createDate;
    private @Nullable Instant publishDate;
    private @Nullable Instant updateDate;
    private @Nullable String version;
    private @Nullable Integer wordCount;
    private @Nullable Integer readingTime;
    private @Nullable Product product;
    private boolean hasFeaturedImage;
    private boolean hasImages;
    private boolean hasVideo;
    private boolean hasCode;
    private List<String> categories = List.of();
    private List<String> tags = List.of();
    private List<Block> blocks = List.of();
    private List<Reference> references = List.of();
    private List<Alternate> alternates = List.of();
    private List<Asset> assets = List.of();
    private List<String> breadcrumbs = List.of();
    private Map<String, String> origin = Map.of();
    private Map<String, Object> custom = Map.of();

    private Builder(String source) {
      this.source = Checks.notBlank(source, "the source");
    }

    /** Sets the CMS's own id. */
    public Builder id(@Nullable String id) {
      this.id = Text.orNull(id);
      return this;
    }

    /** Sets the CMS's own name for the entry's type. */
    public Builder type(@Nullable String type) {
      this.type = Text.orNull(type);
      return this;
    }

    /** Sets the title, as plain text. */
    public Builder title(@Nullable String title) {
      this.title = Text.orNull(title);
      return this;
    }

    /** Sets the entry's part of its address. */
    public Builder slug(@Nullable String slug) {
      this.slug = Text.orNull(slug);
      return this;
    }

    /** Sets the summary, as plain text. */
    public Builder description(@Nullable String description) {
      this.description = Text.orNull(description);
      return this;
    }

    /** Sets the locale; {@code en_us} becomes {@code en-US}. */
    public Builder locale(@Nullable String locale) {
      this.locale = localeOrNull(locale);
      return this;
    }

    /** Sets whether this copy is the live one. */
    public Builder status(@Nullable Status status) {
      this.status = status;
      return this;
    }

    /** Sets who wrote the entry, which is not who saved it. */
    public Builder author(@Nullable Author author) {
      this.author =
          author == null || (author.id() == null && author.name() == null) ? null : author;
      return this;
    }

    /** Sets when the entry was created. */
    public Builder createDate(@Nullable Instant createDate) {
      this.createDate = createDate;
      return this;
    }

    /** Sets when the entry was first published. */
    public Builder publishDate(@Nullable Instant publishDate) {
      this.publishDate = publishDate;
      return this;
    }

    /** Sets when the entry last changed. */
    public Builder updateDate(@Nullable Instant updateDate) {
      this.updateDate = updateDate;
      return this;
    }

    /** Sets the CMS's version or revision. */
    public Builder version(@Nullable String version) {
      this.version = Text.orNull(version);
      return this;
    }

    /** Sets the number of words in the body. */
    public Builder wordCount(@Nullable Integer wordCount) {
      this.wordCount = wordCount;
      return this;
    }

    /** Sets the time to read the body, in whole minutes. */
    public Builder readingTime(@Nullable Integer readingTime) {
      this.readingTime = readingTime;
      return this;
    }

    /** Sets the product that the entry describes. */
    public Builder product(@Nullable Product product) {
      this.product = product == null || product.toMap().isEmpty() ? null : product;
      return this;
    }

    /** Sets whether the entry has a main image. */
    public Builder hasFeaturedImage(boolean hasFeaturedImage) {
      this.hasFeaturedImage = hasFeaturedImage;
      return this;
    }

    /** Sets whether the entry has images besides the main one. */
    public Builder hasImages(boolean hasImages) {
      this.hasImages = hasImages;
      return this;
    }

    /** Sets whether the entry has a video. */
    public Builder hasVideo(boolean hasVideo) {
      this.hasVideo = hasVideo;
      return this;
    }

    /** Sets whether the entry has a block of code. */
    public Builder hasCode(boolean hasCode) {
      this.hasCode = hasCode;
      return this;
    }

    /** Sets the names of the categories. */
    public Builder categories(List<String> categories) {
      this.categories = distinctNames(categories);
      return this;
    }

    /** Sets the names of the tags. */
    public Builder tags(List<String> tags) {
      this.tags = distinctNames(tags);
      return this;
    }

    /** Sets the slices, embedded entries and components, in order. */
    public Builder blocks(List<Block> blocks) {
      this.blocks = List.copyOf(blocks);
      return this;
    }

    /** Sets the links to other entries. */
    public Builder references(List<Reference> references) {
      this.references = List.copyOf(references);
      return this;
    }

    /** Sets the entry's other locales. */
    public Builder alternates(List<Alternate> alternates) {
      this.alternates = List.copyOf(alternates);
      return this;
    }

    /** Sets the images, videos and files. */
    public Builder assets(List<Asset> assets) {
      this.assets = List.copyOf(assets);
      return this;
    }

    /** Sets the titles of the entry's parents, from the root down. */
    public Builder breadcrumbs(List<String> breadcrumbs) {
      this.breadcrumbs = List.copyOf(breadcrumbs);
      return this;
    }

    /** Sets one fact of where the entry lives; null removes it. */
    public Builder origin(String key, @Nullable String value) {
      origin = with(origin, key, Text.orNull(value));
      return this;
    }

    /**
     * Sets a field of your own: text, a number, a boolean, or a list or map of those. Null removes
     * it.
     *
     * @throws IllegalArgumentException if the value is of another type
     */
    public Builder custom(String name, @Nullable Object value) {
      custom =
          with(custom, name, value != null && Values.isKnown(value) ? Values.freeze(value) : null);
      return this;
    }

    /** Returns the content. */
    public Content build() {
      origin = frozen(origin);
      custom = frozen(custom);
      return new Content(this);
    }

    /** A frozen map belongs to a content that was built, so a change goes to a copy. */
    private static <V> Map<String, V> with(Map<String, V> map, String key, @Nullable V value) {
      Map<String, V> own = map instanceof LinkedHashMap ? map : new LinkedHashMap<>(map);
      if (value == null) {
        own.remove(key);
      } else {
        own.put(key, value);
      }
      return own;
    }

    private static <V> Map<String, V> frozen(Map<String, V> map) {
      if (map.isEmpty()) {
        return Map.of();
      }
      return map instanceof LinkedHashMap ? Collections.unmodifiableMap(map) : map;
    }

    private static List<String> distinctNames(List<String> names) {
      return names.isEmpty()
          ? List.of()
          : List.copyOf(Values.distinct(names, name -> !name.isBlank()));
    }
  }
}
