package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;

/** Receives rich text in reading order. */
public interface TextSink {
  /** What text can hold besides words. */
  enum Media {
    IMAGE,
    VIDEO,
    CODE
  }

  /** Adds text straight after the last: a mark may start in the middle of a word. */
  void text(String text);

  /** Parts the last word from the next, as between paragraphs. */
  void gap();

  /** Notes an embedded block; {@code source} is its JSON, which may hold links and assets. */
  default void block(Entry block, JsonNode source) {}

  /** Notes a link to an entry. */
  default void link(Entry target) {}

  /** Notes a value that may be, or hold, an asset or a link. */
  default void embed(JsonNode value) {}

  /** Notes an image, a video or a block of code. */
  default void media(Media media) {}
}
