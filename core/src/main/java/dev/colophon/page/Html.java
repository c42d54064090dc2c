package dev.colophon.page;

import java.util.Map;
import java.util.stream.Collectors;

/** Writes attributes. */
final class Html {
  private Html() {}

  /**
   * Returns a space and {@code name="value"}, in ASCII. Safe for any value, but not for a name from
   * outside.
   */
  static String attribute(String name, String value) {
    for (int i = 0; i < value.length(); i++) {
      if (!isPlain(value.charAt(i))) {
        return " " + name + "=\"" + escaped(value) + '"';
      }
    }
    return " " + name + "=\"" + value + '"';
  }

  private static boolean isPlain(int c) {
    return c >= ' ' && c <= '~' && c != '&' && c != '"' && c != '<' && c != '>' && c != '\'';
  }

  private static String escaped(String value) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < value.length(); i += Character.charCount(value.codePointAt(i))) {
      int c = value.codePointAt(i);
      if (c == '&' || c == '"') {
        out.append(c == '&' ? "&amp;" : "&quot;");
      } else if (!isPlain(c)) {
        out.append("&#").append(c).append(';');
      } else {
        out.append((char) c);
      }
    }
    return out.toString();
  }

  static String attributes(Map<String, String> attributes) {
    return attributes.entrySet().stream()
        .map(each -> attribute(each.getKey(), each.getValue()))
        .collect(Collectors.joining());
  }
}
