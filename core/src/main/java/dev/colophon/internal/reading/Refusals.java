package dev.colophon.internal.reading;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The wording of a response that holds no content. */
public final class Refusals {
  private static final int KEYS_SHOWN = 6;
  private static final String VENDOR_ERROR = " answered with an error: ";

  private Refusals() {}

  /** Passes on a vendor's error: its code, its message, or whichever of them there is. */
  public static InputException vendorError(
      String vendor, @Nullable String code, @Nullable String message) {
    String said =
        code == null || message == null
            ? requireNonNullElse(code == null ? message : code, "no reason given")
            : code + ": " + message;
    return new InputException(vendor + VENDOR_ERROR + Text.oneLine(said));
  }

  /** Returns the vendor's words if a refusal is a {@link #vendorError}, else null. */
  public static @Nullable String said(String vendor, InputException refusal) {
    String message = String.valueOf(refusal.getMessage());
    String start = vendor + VENDOR_ERROR;
    return message.startsWith(start) ? message.substring(start.length()) : null;
  }

  /** Refuses JSON that is no entry: as an error if it has a message, else for its shape. */
  public static InputException errorOrForeign(String vendor, String expected, JsonNode found) {
    String message = Nodes.text(found, "message", "errorMessage", "error");
    return message == null ? foreign(vendor, expected, found) : vendorError(vendor, null, message);
  }

  /** Refuses JSON of another shape, saying what was expected and what was found. */
  public static InputException foreign(String vendor, String expected, JsonNode found) {
    String keys =
        found
            .propertyStream()
            .limit(KEYS_SHOWN)
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(", "));
    String shape =
        !found.isObject()
            ? "a JSON " + Names.of(found.getNodeType())
            : found.isEmpty() ? "an empty object" : "an object with " + Text.oneLine(keys);
    return new InputException(
        "this is not a " + vendor + " response: expected " + expected + ", but found " + shape);
  }
}
