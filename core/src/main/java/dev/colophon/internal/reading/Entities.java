package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Decodes HTML's character references. */
public final class Entities {
  private static final int LONGEST = "&CounterClockwiseContourIntegral;".length();

  private Entities() {}

  /**
   * Decodes each reference once, since editors do type references. Tags stay, and so does a name
   * without its semicolon, as in the query of a URL.
   */
  public static String decode(String text) {
    int start = text.indexOf('&');
    if (start < 0) {
      return text;
    }
    StringBuilder decoded = new StringBuilder(text.length());
    int copied = 0;
    for (; start >= 0; start = text.indexOf('&', start + 1)) {
      int end = endOfName(text, start);
      if (end < text.length() && text.charAt(end) == ';') {
        decoded.append(text, copied, start).append(character(text.substring(start, end + 1)));
        copied = end + 1;
      }
    }
    return decoded.append(text, copied, text.length()).toString();
  }

  /** Decodes the text under a key, in place. Any other value stays. */
  public static void decode(JsonNode parent, String key) {
    if (parent instanceof ObjectNode object && object.path(key).isTextual()) {
      object.put(key, decode(object.path(key).textValue()));
    }
  }

  private static int endOfName(String text, int start) {
    int limit = Math.min(text.length(), start + LONGEST);
    int end = start + 1;
    while (end < limit
        && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '#')) {
      end++;
    }
    return end;
  }

  private static String character(String reference) {
    return switch (reference) {
      case "&amp;" -> "&";
      case "&lt;" -> "<";
      case "&gt;" -> ">";
      case "&quot;" -> "\"";
      case "&#039;", "&#39;" -> "'";
      case "&#8217;" -> "’";
      default -> {
        if (reference.charAt(1) == '#') {
          yield org.jsoup.parser.Parser.unescapeEntities(reference, true);
        }
        String named =
            org.jsoup.nodes.Entities.getByName(reference.substring(1, reference.length() - 1));
        yield named.isEmpty() ? reference : named;
      }
    };
  }
}
