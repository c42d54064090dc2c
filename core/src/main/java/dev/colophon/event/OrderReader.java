package dev.colophon.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.InputException;
import dev.colophon.internal.JsonOutput;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;

/**
 * Turns a shop's JSON into an ecommerce event. Readers are immutable and thread-safe.
 *
 * <p>An order becomes a {@code purchase} whose id comes from the order's number, a basket a {@code
 * view_cart}, a product a {@code view_item}, and a list of products a {@code view_item_list}. The
 * buyer's details become the {@link Customer} of the event's visitor, which reaches no page.
 */
@FunctionalInterface
public interface OrderReader {
  /**
   * Returns the event for one document. The stream is left open.
   *
   * @throws InputException if it is none of the above, an order that failed or was cancelled, or
   *     holds an amount that could be read in two ways
   */
  Event read(InputStream json);

  /** Reads bytes in UTF-8, UTF-16 or UTF-32, like {@link #read(InputStream)}. */
  default Event read(byte[] json) {
    return read(new ByteArrayInputStream(json));
  }

  /** Reads text, like {@link #read(InputStream)}. */
  default Event read(String json) {
    return read(json.getBytes(UTF_8));
  }

  /** Reads JSON that is already parsed into maps and lists, like {@link #read(InputStream)}. */
  default Event read(Map<String, ?> json) {
    return read(JsonOutput.PLAIN.write(json));
  }
}
