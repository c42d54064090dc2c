package dev.colophon.webhook;

import static java.util.Objects.requireNonNull;

import dev.colophon.content.Content;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that an editor did to one entry. Immutable. */
public final class ContentChange {
  /** What was done. More may be added. */
  public enum Action {
    /** An entry was made. */
    CREATE,
    /** An entry was edited. Prismic reports every change so, until it is completed. */
    UPDATE,
    /** An entry went live. */
    PUBLISH,
    /** An entry went offline. */
    UNPUBLISH,
    /** An entry was archived. */
    ARCHIVE,
    /** An entry came back from the archive. */
    UNARCHIVE,
    /** An entry was deleted. */
    DELETE,
    /** Someone pressed the CMS's test button. */
    TEST;

    /** Returns the name as JSON spells it, such as {@code publish}. */
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /**
   * Why visitors do not see a change. A receiver leaves such changes out unless asked. More may be
   * added.
   */
  public enum Trait {
    /** The CMS saved by itself, while an editor typed. */
    AUTOSAVE,
    /** A draft was made or edited. */
    DRAFT,
    /** It happened outside the live environment. */
    SANDBOX;

    /** Returns the name as the settings spell it, such as {@code draft}. */
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  private final String key;
  private final Action action;
  private final Content content;
  private final Set<Trait> traits;
  private final @Nullable String ref;

  private ContentChange(Builder builder) {
    key = builder.key;
    action = builder.action;
    content = builder.content;
    ref = builder.ref;
    traits = Collections.unmodifiableSet(EnumSet.copyOf(builder.traits));
  }

  /**
   * Starts a change.
   *
   * @param key text that is the same each time the CMS delivers this change, and differs for any
   *     other
   */
  public static Builder builder(String key, Action action, Content content) {
    return new Builder(key, action, content);
  }

  /** Returns what tells a repeated delivery from a new change. */
  public String key() {
    return key;
  }

  /** Returns what was done. */
  public Action action() {
    return action;
  }

  /** Returns as much of the entry as the call told, which may be its id alone. */
  public Content content() {
    return content;
  }

  /** Returns why visitors do not see this change; none for a change to the live site. */
  public Set<Trait> traits() {
    return traits;
  }

  /**
   * Returns the CMS's name for its content just after the change, if it has one, as Prismic does.
   */
  public @Nullable String ref() {
    return ref;
  }

  /** Returns {@code {"action", "content"}}, on one line. */
  public String toJson() {
    return JsonOutput.PLAIN.write(
        Values.sparse().put("action", action).put("content", content.toMap()).map());
  }

  @Override
  public String toString() {
    return action + " of " + content;
  }

  /** Builds a {@link ContentChange}. */
  public static final class Builder {
    private final String key;
    private final Action action;
    private final Content content;
    private final EnumSet<Trait> traits = EnumSet.noneOf(Trait.class);
    private @Nullable String ref;

    private Builder(String key, Action action, Content content) {
      this.key = Checks.notBlank(key, "the change's key");
      this.action = requireNonNull(action, "action");
      this.content = requireNonNull(content, "content");
    }

    /** Says whether the change has a trait. It starts with none. */
    public Builder trait(Trait trait, boolean present) {
      if (present) {
        traits.add(trait);
      } else {
        traits.remove(trait);
      }
      return this;
    }

    /** Sets the CMS's name for its content just after the change. */
    public Builder ref(@Nullable String ref) {
      this.ref = ref;
      return this;
    }

    /** Returns the change. */
    public ContentChange build() {
      return new ContentChange(this);
    }
  }
}
