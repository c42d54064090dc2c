package dev.colophon.page;

import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the data layer says of the person who views a page. E-mail addresses in it are redacted.
 * Immutable.
 */
public final class User {
  private final @Nullable String id;
  private final @Nullable String type;
  private final @Nullable String loginState;
  private final @Nullable String segment;

  private User(Builder builder) {
    id = builder.id;
    type = builder.type;
    loginState = builder.loginState;
    segment = builder.segment;
  }

  /** Starts a user. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns your own id for the user. */
  public @Nullable String id() {
    return id;
  }

  /** Returns the kind of user, such as {@code member}. */
  public @Nullable String type() {
    return type;
  }

  /** Returns whether they are logged in, in your own words. */
  public @Nullable String loginState() {
    return loginState;
  }

  /** Returns the user's segment. */
  public @Nullable String segment() {
    return segment;
  }

  Map<String, Object> toMap() {
    return Values.sparse()
        .put("id", id)
        .put("type", type)
        .put("loginState", loginState)
        .put("segment", segment)
        .map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof User that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  /** Names the details that are known, and gives none of them. */
  @Override
  public String toString() {
    return "User" + toMap().keySet();
  }

  /** Builds a {@link User}. Null or blank text means not known. */
  public static final class Builder {
    private @Nullable String id;
    private @Nullable String type;
    private @Nullable String loginState;
    private @Nullable String segment;

    private Builder() {}

    /** Sets your own id for the user. */
    public Builder id(@Nullable String id) {
      this.id = Text.orNull(id);
      return this;
    }

    /** Sets the kind of user, such as {@code member}. */
    public Builder type(@Nullable String type) {
      this.type = Text.orNull(type);
      return this;
    }

    /** Sets whether they are logged in, in your own words. */
    public Builder loginState(@Nullable String loginState) {
      this.loginState = Text.orNull(loginState);
      return this;
    }

    /** Sets the user's segment. */
    public Builder segment(@Nullable String segment) {
      this.segment = Text.orNull(segment);
      return this;
    }

    /** Returns the user. */
    public User build() {
      return new User(this);
    }
  }
}
