package dev.colophon.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Locale codes as CMSs spell them: {@code en-us}, {@code en_US}, {@code zh-hant-tw}. */
public final class Locales {
  private static final Set<String> TWO_LETTER_LANGUAGES = Set.of(Locale.getISOLanguages());
  private static final Set<String> THREE_LETTER_LANGUAGES =
      Set.of("ast", "ceb", "ckb", "cnr", "fil", "gsw", "haw", "kok", "tlh", "yue");

  private static final Memo<String> TAGS = new Memo<>(Locales::tag);

  private Locales() {}

  /** Tells whether the text is two or three letters, and then up to four short parts. */
  public static boolean isWellFormed(String code) {
    int parts = 0;
    int start = 0;
    for (int at = 0; at <= code.length(); at++) {
      char c = at < code.length() ? code.charAt(at) : '-';
      if (isJoint(c)) {
        int length = at - start;
        if (parts++ == 0 ? length < 2 || length > 3 : length < 1 || length > 8) {
          return false;
        }
        start = at + 1;
      } else if (!isLetter(c) && (parts == 0 || c < '0' || c > '9')) {
        return false;
      }
    }
    return parts <= 5;
  }

  /** Tells a locale code from a short field name such as {@code url} or {@code alt_text}. */
  public static boolean isKnown(String code) {
    if (code.isEmpty() || !isLetter(code.charAt(0))) {
      return false;
    }
    boolean twoLetters = code.length() == 2 || (code.length() > 3 && isJoint(code.charAt(2)));
    boolean threeLetters = code.length() == 3 || (code.length() > 4 && isJoint(code.charAt(3)));
    boolean known =
        twoLetters
            ? TWO_LETTER_LANGUAGES.contains(code.substring(0, 2))
            : threeLetters && THREE_LETTER_LANGUAGES.contains(code.substring(0, 3));
    return known && isWellFormed(code);
  }

  /** Spells a code as BCP 47 does. {@link Locale} would turn {@code en_US} into {@code und}. */
  public static String normalize(String code) {
    return TAGS.of(code);
  }

  private static String tag(String code) {
    char[] tag = code.toCharArray();
    int start = 0;
    for (int end = 0; end <= tag.length; end++) {
      if (end == tag.length || isJoint(tag[end])) {
        int length = end - start;
        int capitals = start == 0 ? 0 : length == 2 ? 2 : length == 4 ? 1 : 0;
        for (int i = 0; i < length; i++) {
          char c = tag[start + i];
          tag[start + i] = i < capitals ? Character.toUpperCase(c) : Character.toLowerCase(c);
        }
        if (end < tag.length) {
          tag[end] = '-';
        }
        start = end + 1;
      }
    }
    return new String(tag);
  }

  /** Tells whether two codes spell the same locale. */
  public static boolean same(@Nullable String a, @Nullable String b) {
    return a != null
        && b != null
        && a.length() == b.length()
        && (a.equals(b) || normalize(a).equals(normalize(b)));
  }

  /** Returns the code that is the wanted locale, else one of its language, else null. */
  public static @Nullable String closest(Collection<String> codes, @Nullable String wanted) {
    if (wanted == null) {
      return null;
    }
    String language = language(wanted);
    String related = null;
    for (String code : codes) {
      if (same(code, wanted)) {
        return code;
      }
      if (code.equalsIgnoreCase(language)
          || (related == null && language(code).equalsIgnoreCase(wanted))) {
        related = code;
      }
    }
    return related;
  }

  private static String language(String code) {
    for (int i = 0; i < code.length(); i++) {
      if (isJoint(code.charAt(i))) {
        return code.substring(0, i);
      }
    }
    return code;
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isJoint(char c) {
    return c == '-' || c == '_';
  }
}
