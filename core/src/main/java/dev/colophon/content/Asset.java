package dev.colophon.content;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An image, video or file that an entry uses. Immutable. */
public final class Asset {
  private final String field;
  private final @Nullable String id;
  private final @Nullable String name;
  private final @Nullable String url;
  private final @Nullable String mimeType;
  private final @Nullable Long size;
  private final @Nullable Integer width;
  private final @Nullable Integer height;

  private Asset(Builder builder) {
    field = builder.field;
    id = builder.id;
    name = builder.name;
    url = builder.url;
    mimeType = builder.mimeType;
    size = builder.size;
    width = builder.width;
    height = builder.height;
  }

  /** Starts an asset. */
  public static Builder builder(String field) {
    return new Builder(field);
  }

  /** Returns the entry's field that holds the asset, however deep. */
  public String field() {
    return field;
  }

  /** Returns the CMS's id of the asset. */
  public @Nullable String id() {
    return id;
  }

  /** Returns the file's name. */
  public @Nullable String name() {
    return name;
  }

  /** Returns the file's address. */
  public @Nullable String url() {
    return url;
  }

  /** Returns the media type, such as {@code image/png}. */
  public @Nullable String mimeType() {
    return mimeType;
  }

  /** Returns the size in bytes. */
  public @Nullable Long size() {
    return size;
  }

  /** Returns the width in pixels. */
  public @Nullable Integer width() {
    return width;
  }

  /** Returns the height in pixels. */
  public @Nullable Integer height() {
    return height;
  }

  Map<String, Object> toMap() {
    return Values.sparse()
        .put("field", field)
        .put("id", id)
        .put("name", name)
        .put("url", url)
        .put("mimeType", mimeType)
        .put("size", size)
        .put("width", width)
        .put("height", height)
        .map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Asset that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }

  /** Builds an {@link Asset}. Null or blank text means not known. */
  public static final class Builder {
    private final String field;
    private @Nullable String id;
    private @Nullable String name;
    private @Nullable String url;
    private @Nullable String mimeType;
    private @Nullable Long size;
    private @Nullable Integer width;
    private @Nullable Integer height;

    private Builder(String field) {
      this.field = Checks.notBlank(field, "the field");
    }

    /** Sets the CMS's id of the asset. */
    public Builder id(@Nullable String id) {
      this.id = Text.orNull(id);
      return this;
    }

    /** Sets the file's name. */
    public Builder name(@Nullable String name) {
      this.name = Text.orNull(name);
      return this;
    }

    /** Sets the file's address. */
    public Builder url(@Nullable String url) {
      this.url = Text.orNull(url);
      return this;
    }

    /** Sets the media type, such as {@code image/png}. */
    public Builder mimeType(@Nullable String mimeType) {
      this.mimeType = Text.orNull(mimeType);
      return this;
    }

    /** Sets the size in bytes. */
    public Builder size(@Nullable Long size) {
      this.size = size;
      return this;
    }

    /** Sets the width in pixels. */
    public Builder width(@Nullable Integer width) {
      this.width = width;
      return this;
    }

    /** Sets the height in pixels. */
    public Builder height(@Nullable Integer height) {
      this.height = height;
      return this;
    }

    /** Returns the asset. */
    public Asset build() {
      return new Asset(this);
    }
  }
}
