package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Asset;
import dev.colophon.content.Block;
import org.jspecify.annotations.Nullable;

/** How one CMS writes the values of fields. Each method is asked about any value, of any shape. */
public interface Dialect {
  /**
   * Takes off what only wraps a value: translations, a slug's object, a GraphQL list's {@code
   * items}.
   */
  default JsonNode unwrap(JsonNode value) {
    return value;
  }

  /** Tells whether a key beside the editors' fields belongs to the CMS itself. */
  default boolean isSystemField(String name) {
    return name.startsWith("_");
  }

  /** Returns the entry that a value links to; null if the value is no link. */
  default @Nullable Entry link(JsonNode value) {
    return null;
  }

  /** Returns the asset that a value in the given field is; null if it is none. */
  default @Nullable Asset asset(String field, JsonNode value) {
    return null;
  }

  /** Plays a value into the sink and returns true, if it is rich text. */
  default boolean richText(JsonNode value, TextSink sink) {
    return false;
  }

  /** Plays a body that is one string into the sink. */
  default void body(String text, TextSink sink) {
    Markup.read(text, sink);
  }

  /** Tells whether a value holds blocks, whatever its field is called. */
  default boolean holdsBlocks(JsonNode value) {
    return false;
  }

  /** Returns the block that an item of a list of blocks is; null if it is none. */
  default @Nullable Entry block(JsonNode item) {
    return link(item);
  }

  /** Adds what else a block's JSON says of it. */
  default Block.Builder describe(Block.Builder block, JsonNode item) {
    return block;
  }
}
