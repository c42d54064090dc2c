package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Decodes HTML's character references. */
public final class Entities {
  private static final int LONGEST = "&CounterClockwiseContourIntegral;".length();
  private static final String UNKNOWN = "\uFFFD";
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Parser MARKDOWN = Parser.builder().build();

  /** The names that have been met, of which there are some two thousand at most. */
  private static final Map<String, String> NAMED = new ConcurrentHashMap<>();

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
      default -> reference.charAt(1) == '#' ? numbered(reference) : named(reference);
    };
  }

  /** Markdown has all of HTML's names, so its parser spares us a table and users a dependency. */
  private static String named(String reference) {
    String known = NAMED.get(reference);
    if (known != null) {
      return known;
    }
    Node paragraph = MARKDOWN.parse(reference).getFirstChild();
    String text =
        paragraph.getFirstChild() instanceof Text decoded ? decoded.getLiteral() : reference;
    if (!text.equals(reference)) {
      NAMED.put(reference, text);
    }
    return text;
  }

  private static String numbered(String reference) {
    int radix = Character.toLowerCase(reference.charAt(2)) == 'x' ? 16 : 10;
    int start = radix == 16 ? 3 : 2;
    int end = start;
    int number = 0;
    for (;
        reference.charAt(end) < 0x80 && Character.digit(reference.charAt(end), radix) >= 0;
        end++) {
      number =
          Math.min(
              number * radix + Character.digit(reference.charAt(end), radix),
              Character.MAX_CODE_POINT + 1);
    }
    if (end == start) {
      return reference;
    }
    return codePoint(number) + reference.substring(reference.charAt(end) == ';' ? end + 1 : end);
  }

  private static String codePoint(int number) {
    if (number >= 0x80 && number <= 0x9F) {
      // Browsers read these control codes as Windows did.
      String letter = new String(new byte[] {(byte) number}, WINDOWS);
      return letter.equals(UNKNOWN) ? Character.toString(number) : letter;
    }
    boolean valid =
        number > 0
            && Character.isValidCodePoint(number)
            && Character.getType(number) != Character.SURROGATE;
    return valid ? Character.toString(number) : UNKNOWN;
  }
}
