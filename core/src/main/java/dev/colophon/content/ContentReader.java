package dev.colophon.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.InputException;
import dev.colophon.internal.JsonOutput;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/**
 * Turns a CMS's response into {@link Content}. Readers are immutable, thread-safe and cheap to
 * make.
 *
 * <p>A response that holds no content at all (a vendor's error, broken JSON, another CMS's payload)
 * is refused with an {@link InputException}. A dead link or one odd field never costs the entry: it
 * is left out, and {@linkplain ReadOptions.Builder#onWarning reported} if it could not be read.
 */
@FunctionalInterface
public interface ContentReader {
  /**
   * Returns every entry of a response, in its order; none if the query matched nothing. Linked
   * entries that the response includes are not among them. The stream is left open.
   *
   * @throws InputException if the response is refused
   */
  List<Content> read(InputStream response);

  /** Reads bytes in UTF-8, UTF-16 or UTF-32, like {@link #read(InputStream)}. */
  default List<Content> read(byte[] response) {
    return read(new ByteArrayInputStream(response));
  }

  /** Reads text, like {@link #read(InputStream)}. */
  default List<Content> read(String response) {
    return read(response.getBytes(UTF_8));
  }

  /** Reads JSON that is already parsed into maps and lists, like {@link #read(InputStream)}. */
  default List<Content> read(Map<String, ?> response) {
    return read(JsonOutput.PLAIN.write(response));
  }

  /**
   * Returns the only entry of a response.
   *
   * @throws InputException if the response is refused, or holds no entry or several
   */
  default Content readOne(InputStream response) {
    return only(read(response));
  }

  /** Reads bytes, like {@link #readOne(InputStream)}. */
  default Content readOne(byte[] response) {
    return only(read(response));
  }

  /** Reads text, like {@link #readOne(InputStream)}. */
  default Content readOne(String response) {
    return only(read(response));
  }

  /** Reads parsed JSON, like {@link #readOne(InputStream)}. */
  default Content readOne(Map<String, ?> response) {
    return only(read(response));
  }

  private static Content only(List<Content> entries) {
    if (entries.size() != 1) {
      throw new InputException(
          "expected one entry, but the response holds "
              + (entries.isEmpty() ? "none" : entries.size()));
    }
    return entries.get(0);
  }
}
