package dev.colophon.content;

import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Who wrote an entry. A link that the response did not follow gives an id and no name. Immutable.
 */
public final class Author {
  private final @Nullable String id;
  private final @Nullable String name;

  private Author(Builder builder) {
    id = builder.id;
    name = builder.name;
  }

  /** Starts an author. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the CMS's id of the author. */
  public @Nullable String id() {
    return id;
  }

  /** Returns the author's name. */
  public @Nullable String name() {
    return name;
  }

  Map<String, Object> toMap() {
    return Values.sparse().put("id", id).put("name", name).map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Author that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }

  /** Builds an {@link Author}. Null or blank text means not known. */
  public static final class Builder {
    private @Nullable String id;
    private @Nullable String name;

    private Builder() {}

    /** Sets the CMS's id of the author. */
    public Builder id(@Nullable String id) {
      this.id = Text.orNull(id);
      return this;
    }

    /** Sets the author's name. */
    public Builder name(@Nullable String name) {
      this.name = Text.orNull(name);
      return this;
    }

    /** Returns the author. */
    public Author build() {
      return new Author(this);
    }
  }
}
