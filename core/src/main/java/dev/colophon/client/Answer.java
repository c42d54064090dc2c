package dev.colophon.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.InputException;
import dev.colophon.Limits;
import dev.colophon.content.Content;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a CMS answered: its own response for the template, and the entries for the tags. Immutable.
 */
public final class Answer {
  // A body that a client has read is within that client's limits, whatever they are.
  private static final Limits ALREADY_CHECKED =
      Limits.builder().documentBytes(Integer.MAX_VALUE).nestingDepth(1000).build();

  private final byte[] body;
  private final List<Content> contents;
  private final List<String> warnings;
  private final boolean preview;
  private final @Nullable Long total;
  private final @Nullable Query next;

  private Answer(Builder builder) {
    body = builder.body;
    contents = builder.contents;
    warnings = builder.warnings;
    preview = builder.preview;
    total = builder.total;
    next = builder.next;
  }

  /** Starts an answer from a response and the entries in it. For adapters and tests. */
  public static Builder builder(byte[] body, List<Content> contents) {
    return new Builder(body, contents);
  }

  /** Returns the entries, in the CMS's order. */
  public List<Content> contents() {
    return contents;
  }

  /** Returns the first entry; null if nothing matched. */
  public @Nullable Content first() {
    return contents.isEmpty() ? null : contents.get(0);
  }

  /** Returns the response as text, to bind to your own classes. */
  public String body() {
    return new String(body, UTF_8);
  }

  /**
   * Parses the response into new maps, lists and plain values, without its nulls.
   *
   * @throws InputException if it is no JSON object
   */
  public Map<String, Object> toMap() {
    if (!(Values.of(JsonInput.readOne(body, ALREADY_CHECKED)) instanceof Map<?, ?> parsed)) {
      throw new InputException("the response is no JSON object");
    }
    Map<String, Object> map = new LinkedHashMap<>();
    parsed.forEach((key, value) -> map.put(key.toString(), value));
    return map;
  }

  /** Returns what is missing from the entries: errors beside the data, and unreadable fields. */
  public List<String> warnings() {
    return warnings;
  }

  /** Tells whether drafts were asked for, so that the page should be marked as a preview. */
  public boolean isPreview() {
    return preview;
  }

  /** Returns how many entries a list has on all its pages, if the CMS said so. */
  public @Nullable Long total() {
    return total;
  }

  /** Returns the query for a list's next page; null after the last. */
  public @Nullable Query next() {
    return next;
  }

  @Override
  public String toString() {
    return "answer with " + contents;
  }

  /** Builds an {@link Answer}. */
  public static final class Builder {
    private final byte[] body;
    private final List<Content> contents;
    private List<String> warnings = List.of();
    private boolean preview;
    private @Nullable Long total;
    private @Nullable Query next;

    private Builder(byte[] body, List<Content> contents) {
      this.body = body.clone();
      this.contents = List.copyOf(contents);
    }

    /** Sets what is missing from the entries. */
    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Sets whether drafts were asked for. */
    public Builder preview(boolean preview) {
      this.preview = preview;
      return this;
    }

    /** Sets how many entries the list has on all its pages. */
    public Builder total(@Nullable Long total) {
      this.total = total;
      return this;
    }

    /** Sets the query for the next page. */
    public Builder next(@Nullable Query next) {
      this.next = next;
      return this;
    }

    /** Returns the answer. */
    public Answer build() {
      return new Answer(this);
    }
  }
}
