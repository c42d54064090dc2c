package dev.colophon.contentful;

import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;

/** Reads responses of Contentful's Delivery, Preview, Management, Sync and GraphQL APIs. */
public final class Contentful {
  static final String NAME = "contentful";
  static final String VENDOR = "Contentful";

  private Contentful() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new ContentfulReader(options);
  }
}
