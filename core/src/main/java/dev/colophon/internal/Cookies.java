package dev.colophon.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads cookies as browsers really send them, and never fails on one. */
public final class Cookies {
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private Cookies() {}

  /** Returns the decoded values of every cookie with that name in a {@code Cookie} header. */
  public static List<String> values(String header, String name) {
    List<String> values = new ArrayList<>();
    for (String pair : header.split(";", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0 && pair.substring(0, equals).strip().equals(name)) {
        values.add(decode(pair.substring(equals + 1)));
      }
    }
    return values;
  }

  /**
   * Takes off quotes and percent-encoding. A plus stays a plus, and a broken escape stays as it is.
   */
  public static String decode(String value) {
    String text = value.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return ESCAPES
        .matcher(quoted ? text.substring(1, text.length() - 1) : text)
        .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
  }
}
