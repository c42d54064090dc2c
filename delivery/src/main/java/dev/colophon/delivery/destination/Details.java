package dev.colophon.delivery.destination;

import dev.colophon.internal.Digests;
import dev.colophon.internal.Text;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The steps that every personal detail takes before a vendor's own rule for it. A rule gets the
 * detail trimmed, composed and in lower case, and returns "" to drop it.
 */
final class Details {
  // Meta's Parameter Builder adds eight characters to its hashes.
  private static final Pattern HASH = Pattern.compile("(\\p{XDigit}{64})(\\.[\\w-]{8}|)");

  private Details() {}

  /** Returns the SHA-256 of what the rule leaves. A hash is passed on, and not hashed again. */
  static @Nullable String hash(@Nullable String detail, UnaryOperator<String> rule) {
    return hashKeepingCase(detail, text -> rule.apply(text.toLowerCase(Locale.ROOT)));
  }

  static @Nullable String hashKeepingCase(@Nullable String detail, UnaryOperator<String> rule) {
    String text = tidy(detail);
    Matcher hash = HASH.matcher(text);
    if (hash.matches()) {
      return hash.group(1).toLowerCase(Locale.ROOT) + hash.group(2);
    }
    String normal = text.isEmpty() ? "" : rule.apply(text);
    return normal.isEmpty() ? null : Digests.sha256Hex(normal);
  }

  /** Returns what the rule leaves, for a field that is not hashed and so cannot take a hash. */
  static @Nullable String plain(@Nullable String detail, UnaryOperator<String> rule) {
    String text = tidy(detail);
    return HASH.matcher(text).matches()
        ? null
        : Text.orNull(rule.apply(text.toLowerCase(Locale.ROOT)));
  }

  static String email(String text) {
    int at = text.lastIndexOf('@');
    return at > 0 && at < text.length() - 1 ? text : "";
  }

  /** Writes the digits of every script as 0 to 9. */
  static String asciiDigits(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> ascii.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
    return ascii.toString();
  }

  /** Unlike {@link String#strip}, this also trims no-break spaces. */
  private static String tidy(@Nullable String detail) {
    if (detail == null) {
      return "";
    }
    int start = 0;
    int end = detail.length();
    while (start < end && Text.isSpace(detail.charAt(start))) {
      start++;
    }
    while (end > start && Text.isSpace(detail.charAt(end - 1))) {
      end--;
    }
    return Normalizer.normalize(detail.substring(start, end), Normalizer.Form.NFC);
  }
}
