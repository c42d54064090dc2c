package dev.colophon.hygraph;

import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;

/** Reads responses of Hygraph's Content API. */
public final class Hygraph {
  static final String NAME = "hygraph";
  static final String VENDOR = "Hygraph";

  private Hygraph() {}

  /** Returns a reader that knows the usual field names. */
  public static ContentReader reader() {
    return reader(ReadOptions.defaults());
  }

  /** Returns a reader with your own options. */
  public static ContentReader reader(ReadOptions options) {
    return new HygraphReader(options);
  }
}
