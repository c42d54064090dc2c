package dev.colophon.content;

import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A slice, embedded entry or component of an entry. Immutable. */
public final class Block {
  private final int position;
  private final @Nullable String type;
  private final @Nullable String variation;
  private final @Nullable String label;
  private final @Nullable String id;

  private Block(Builder builder) {
    position = builder.position;
    type = builder.type;
    variation = builder.variation;
    label = builder.label;
    id = builder.id;
  }

  /** Starts a block. */
  public static Builder builder(int position) {
    return new Builder(position);
  }

  /** Returns the place among the entry's blocks, from 1. */
  public int position() {
    return position;
  }

  /** Returns the CMS's name for the kind of block. */
  public @Nullable String type() {
    return type;
  }

  /** Returns the variation of a slice. */
  public @Nullable String variation() {
    return variation;
  }

  /** Returns the label that an editor gave a legacy Prismic slice. */
  public @Nullable String label() {
    return label;
  }

  /** Returns the CMS's id of the block. */
  public @Nullable String id() {
    return id;
  }

  Map<String, Object> toMap() {
    return Values.sparse()
        .put("position", position)
        .put("type", type)
        .put("variation", variation)
        .put("label", label)
        .put("id", id)
        .map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Block that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }

  /** Builds a {@link Block}. Null or blank text means not known. */
  public static final class Builder {
    private final int position;
    private @Nullable String type;
    private @Nullable String variation;
    private @Nullable String label;
    private @Nullable String id;

    private Builder(int position) {
      this.position = position;
    }

    /** Sets the CMS's name for the kind of block. */
    public Builder type(@Nullable String type) {
      this.type = Text.orNull(type);
      return this;
    }

    /** Sets the variation of a slice. */
    public Builder variation(@Nullable String variation) {
      this.variation = Text.orNull(variation);
      return this;
    }

    /** Sets the label of a legacy Prismic slice. */
    public Builder label(@Nullable String label) {
      this.label = Text.orNull(label);
      return this;
    }

    /** Sets the CMS's id of the block. */
    public Builder id(@Nullable String id) {
      this.id = Text.orNull(id);
      return this;
    }

    /** Returns the block. */
    public Block build() {
      return new Block(this);
    }
  }
}
