package dev.colophon.internal;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes other people's text fit for the model and for messages. */
public final class Text {
  // Preview tools hide editing links in text as long runs of invisible characters.
  // Shorter runs are real text: they join emoji, and part Persian letters.
  private static final int SHORTEST_HIDDEN_RUN = 4;
  private static final int FIRST_INVISIBLE = 0x200B;
  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_LINE = 400;
  private static final Pattern BREAKS_AND_CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+");

  private Text() {}

  /** Returns null for null or blank text, and any other text as it is. */
  public static @Nullable String orNull(@Nullable String text) {
    return text == null || (!isPrintableAt(text, 0) && text.isBlank()) ? null : text;
  }

  /** Returns the text without preview characters and surrounding space; null if nothing is left. */
  public static @Nullable String clean(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String visible = visible(text);
    return isPrintableAt(visible, 0) && isPrintableAt(visible, visible.length() - 1)
        ? visible
        : orNull(visible.strip());
  }

  /** Spares most text the look-up in Unicode's tables. */
  private static boolean isPrintableAt(String text, int at) {
    return at < text.length() && text.charAt(at) > ' ' && text.charAt(at) <= '~';
  }

  /** Removes the invisible characters that CMS previews add. */
  public static String visible(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_INVISIBLE) {
        return withoutHiddenRuns(text, i);
      }
    }
    return text;
  }

  private static String withoutHiddenRuns(String text, int from) {
    StringBuilder kept = null;
    int copied = 0;
    for (int i = from; i < text.length(); i++) {
      int end = i;
      int run = 0;
      while (end < text.length() && isInvisible(text.codePointAt(end))) {
        end += Character.charCount(text.codePointAt(end));
        run++;
      }
      if (run >= SHORTEST_HIDDEN_RUN) {
        kept = (kept == null ? new StringBuilder() : kept).append(text, copied, i);
        copied = end;
        i = end - 1;
      }
    }
    return kept == null ? text : kept.append(text, copied, text.length()).toString();
  }

  private static boolean isInvisible(int c) {
    return (c >= FIRST_INVISIBLE && c <= 0x200D)
        || (c >= 0x2060 && c <= 0x2063)
        || c == 0xFEFF
        || (c >= 0x1D173 && c <= 0x1D17A);
  }

  /** Tells whether a character is white space in Unicode's sense, no-break spaces included. */
  public static boolean isSpace(int c) {
    return c <= ' ' || (c >= 0x85 && (c == 0x85 || Character.isSpaceChar(c)));
  }

  /** Cuts text to at most {@code length} chars, never inside a surrogate pair. */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
        0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
  }

  /** Returns a short value for a message: in quotes, on one line, with no e-mail address. */
  public static String quote(String value) {
    return '"' + shorten(value, LONGEST_QUOTE) + '"';
  }

  /** Returns someone else's message as one line of ours, with no e-mail address. */
  public static String oneLine(String message) {
    return shorten(message, LONGEST_LINE).strip();
  }

  private static String shorten(String text, int length) {
    String line = BREAKS_AND_CONTROLS.matcher(Emails.redact(text)).replaceAll(" ");
    return line.length() <= length ? line : cut(line, length) + "...";
  }
}
