package dev.colophon.internal;

import dev.colophon.InputException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, text, numbers, booleans and instants as JSON. */
public enum JsonOutput {
  /** For files and HTTP bodies. Not safe inside a page. */
  PLAIN,

  /**
   * For a {@code script} element, in a page of any charset: the result is ASCII, and holds no
   * {@code <}. Not safe in an attribute until it is escaped for that too.
   */
  SCRIPT;

  private static final int DEEPEST = 1000;
  private static final long LARGEST_EXACT_IN_JAVASCRIPT = 1L << 53;
  private static final int LARGEST_PLAIN_SCALE = 100;
  private static final HexFormat HEX = HexFormat.of();
  private static final boolean[] NEVER_ESCAPED = new boolean[128];

  static {
    for (char c = ' '; c < NEVER_ESCAPED.length; c++) {
      NEVER_ESCAPED[c] = c != '"' && c != '\\' && !isUnsafeInScript(c);
    }
  }

  /** Returns the value as JSON. */
  public String write(@Nullable Object value) {
    TextBuffer out = new TextBuffer(new char[256]);
    write(value, out);
    return out.toString();
  }

  /** Appends the value as JSON. A value of any other type is written as its text. */
  public void write(@Nullable Object value, TextBuffer out) {
    write(value, out, 0);
  }

  private void write(@Nullable Object value, TextBuffer out, int depth) {
    if (value instanceof String text) {
      writeText(text, out);
    } else if (value instanceof Number number) {
      writeNumber(number, out);
    } else if (value == null || value instanceof Boolean) {
      out.append(String.valueOf(value));
    } else if (value instanceof Instant instant) {
      IsoDates.format(instant, out.append('"')).append('"');
    } else if (depth > DEEPEST) {
      throw new InputException("the value holds itself, or is nested deeper than " + DEEPEST);
    } else if (value instanceof List<?> items) {
      writeList(items, out, depth + 1);
    } else if (value instanceof Map<?, ?> map) {
      writeMap(map, out, depth + 1);
    } else if (value instanceof Collection<?> items) {
      writeList(items, out, depth + 1);
    } else if (value instanceof Object[] items) {
      writeList(Arrays.asList(items), out, depth + 1);
    } else {
      writeText(value.toString(), out);
    }
  }

  private void writeList(Collection<?> items, TextBuffer out, int depth) {
    int start = out.append('[').length();
    for (Object item : items) {
      if (out.length() > start) {
        out.append(',');
      }
      write(item, out, depth);
    }
    out.append(']');
  }

  private void writeMap(Map<?, ?> map, TextBuffer out, int depth) {
    int start = out.append('{').length();
    for (Map.Entry<?, ?> member : map.entrySet()) {
      String key = String.valueOf(member.getKey());
      // Merged into the data layer's model, this key would change every object of the page.
      if (this == SCRIPT && key.equals("__proto__")) {
        continue;
      }
      if (out.length() > start) {
        out.append(',');
      }
      writeText(key, out);
      write(member.getValue(), out.append(':'), depth);
    }
    out.append('}');
  }

  private void writeNumber(Number number, TextBuffer out) {
    if (number instanceof Integer) {
      out.append(Integer.toString(number.intValue()));
    } else if (number instanceof Double || number instanceof Float) {
      if (Double.isFinite(number.doubleValue())) {
        writeNumber(new BigDecimal(number.toString()).stripTrailingZeros(), out);
      } else {
        out.append("null");
      }
    } else {
      String digits = number instanceof BigDecimal decimal ? plain(decimal) : number.toString();
      // JavaScript would round it, so it keeps its digits as text.
      boolean tooLarge =
          this == SCRIPT && Math.abs(number.doubleValue()) >= LARGEST_EXACT_IN_JAVASCRIPT;
      out.append(tooLarge ? '"' + digits + '"' : digits);
    }
  }

  /** Writes a number without an exponent, unless that would take pages of zeros. */
  public static String plain(BigDecimal number) {
    return Math.abs((long) number.scale()) <= LARGEST_PLAIN_SCALE
        ? number.toPlainString()
        : number.toString();
  }

  private void writeText(String text, TextBuffer out) {
    int start = out.length() + 1;
    int end = start + text.length();
    char[] chars = out.extend(text.length() + 2);
    text.getChars(0, text.length(), chars, start);
    chars[start - 1] = '"';
    chars[end] = '"';
    for (int at = start; at < end; at++) {
      if (chars[at] >= NEVER_ESCAPED.length || !NEVER_ESCAPED[chars[at]]) {
        writeEscaped(text, at - start, out.cut(at));
        return;
      }
    }
  }

  /** Appends the rest of a text, and its closing quote. */
  private void writeEscaped(String text, int from, TextBuffer out) {
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || c == '\n') {
        out.append('\\').append(c == '\n' ? 'n' : c);
      } else if (c < ' ' || (this == SCRIPT ? isUnsafeInScript(c) : isUnsafeInLine(text, i))) {
        out.append('\\').append('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.append(HEX.toLowHexDigit(c >> shift));
        }
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }

  /**
   * A {@code <} can end the element or, in {@code <!--<script}, hide its end. XHTML reads the
   * others.
   */
  private static boolean isUnsafeInScript(char c) {
    return c == '<' || c == '>' || c == '&' || c > '~';
  }

  /** UTF-8 cannot hold half a surrogate pair, and some tools end a line at the other three. */
  private static boolean isUnsafeInLine(String text, int at) {
    char c = text.charAt(at);
    if (Character.isHighSurrogate(c)) {
      return at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1));
    }
    if (Character.isLowSurrogate(c)) {
      return at == 0 || !Character.isHighSurrogate(text.charAt(at - 1));
    }
    return c == 0x85 || c == 0x2028 || c == 0x2029;
  }
}
