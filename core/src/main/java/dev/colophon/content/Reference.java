package dev.colophon.content;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A link from an entry to another. Immutable. */
public final class Reference {
  private final String field;
  private final @Nullable String type;
  private final String id;

  private Reference(Builder builder) {
    field = builder.field;
    type = builder.type;
    id = builder.id;
  }

  /** Starts a reference. */
  public static Builder builder(String field, String id) {
    return new Builder(field, id);
  }

  /** Returns the entry's field that holds the link, however deep. */
  public String field() {
    return field;
  }

  /** Returns the linked entry's type. */
  public @Nullable String type() {
    return type;
  }

  /** Returns the linked entry's id. */
  public String id() {
    return id;
  }

  Map<String, Object> toMap() {
    return Values.sparse().put("field", field).put("type", type).put("id", id).map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reference that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }

  /** Builds a {@link Reference}. Null or blank text means not known. */
  public static final class Builder {
    private final String field;
    private @Nullable String type;
    private final String id;

    private Builder(String field, String id) {
      this.field = Checks.notBlank(field, "the field");
      this.id = Checks.notBlank(id, "the id");
    }

    /** Sets the linked entry's type. */
    public Builder type(@Nullable String type) {
      this.type = Text.orNull(type);
      return this;
    }

    /** Returns the reference. */
    public Reference build() {
      return new Reference(this);
    }
  }
}
