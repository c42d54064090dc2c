package dev.colophon.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What the examples in the docs take for granted. Each page's Java runs as the body of {@link
 * #run}.
 */
public abstract class Givens {
  protected final String responseBody = sample();
  protected final String nonce = "r4nd0mN0nceV4lue";
  protected final String html =
      "<!doctype html><html><head><title>Recipes</title></head><body></body></html>";

  /** Runs a page's examples, in order. */
  public abstract void run() throws Exception;

  private static String sample() {
    try {
      return Files.readString(Path.of("../samples/contentful-post.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
