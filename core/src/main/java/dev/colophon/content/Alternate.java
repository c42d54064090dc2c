package dev.colophon.content;

import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entry in another locale. Immutable. */
public final class Alternate {
  private final @Nullable String id;
  private final @Nullable String locale;
  private final @Nullable String slug;

  private Alternate(Builder builder) {
    id = builder.id;
    locale = builder.locale;
    slug = builder.slug;
  }

  /** Starts an alternate. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the id that the entry has in that locale. */
  public @Nullable String id() {
    return id;
  }

  /** Returns the locale, in BCP 47. */
  public @Nullable String locale() {
    return locale;
  }

  /** Returns the slug in that locale. */
  public @Nullable String slug() {
    return slug;
  }

  Map<String, Object> toMap() {
    return Values.sparse().put("id", id).put("locale", locale).put("slug", slug).map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alternate that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }

  /** Builds an {@link Alternate}. Null or blank text means not known. */
  public static final class Builder {
    private @Nullable String id;
    private @Nullable String locale;
    private @Nullable String slug;

    private Builder() {}

    /** Sets the id that the entry has in that locale. */
    public Builder id(@Nullable String id) {
      this.id = Text.orNull(id);
      return this;
    }

    /** Sets the locale, in BCP 47. */
    public Builder locale(@Nullable String locale) {
      this.locale = Content.localeOrNull(locale);
      return this;
    }

    /** Sets the slug in that locale. */
    public Builder slug(@Nullable String slug) {
      this.slug = Text.orNull(slug);
      return this;
    }

    /** Returns the alternate. */
    public Alternate build() {
      return new Alternate(this);
    }
  }
}
