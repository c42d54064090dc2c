package dev.colophon.sanity;

import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;

/** Reads Sanity's query, document and GraphQL responses, dataset exports, and bare documents. */
public final class Sanity {
  static final String NAME = "sanity";
  static final String VENDOR = "Sanity";

  private Sanity() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new SanityReader(options);
  }
}
