package dev.colophon.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The spellings of a name, and the nearest known name to a misspelt one. */
public final class Names {
  private static final int MOST_NAMES_LISTED = 16;

  private Names() {}

  /** Returns a constant's name as JSON and the settings spell it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns what {@code publishDate}, {@code publish_date} and {@code Publish-Date} share. */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_' && c != '-' && c != ' ') {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** Turns {@code resultsCount} into {@code results_count}. */
  public static String snakeCase(String name) {
    StringBuilder snake = new StringBuilder(name.length() + 4);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i > 0
          && Character.isUpperCase(c)
          && !Character.isUpperCase(name.charAt(i - 1))
          && name.charAt(i - 1) != '_') {
        snake.append('_');
      }
      snake.append(Character.toLowerCase(c));
    }
    return snake.toString();
  }

  /** Turns {@code results_count} into {@code resultsCount}. */
  public static String camelCase(String name) {
    StringBuilder camel = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      boolean joint = name.charAt(i) == '_' && i + 1 < name.length();
      camel.append(joint ? Character.toUpperCase(name.charAt(++i)) : name.charAt(i));
    }
    return camel.toString();
  }

  /** Words the refusal of a name: with the nearest known one, else with all of them. */
  public static String unknown(String what, String name, Collection<String> known) {
    String refusal = "unknown " + what + " " + Text.quote(name);
    String folded = fold(name);
    Optional<String> nearest =
        known.stream().min(Comparator.comparingInt(other -> distance(folded, fold(other))));
    if (nearest.isEmpty()) {
      return refusal;
    }
    return isNear(name, nearest.get()) || known.size() > MOST_NAMES_LISTED
        ? refusal + "; did you mean " + Text.quote(nearest.get()) + "?"
        : refusal + "; choose from " + String.join(", ", known);
  }

  /** Tells whether one name could be a misspelling of the other. */
  public static boolean isNear(String name, String known) {
    return distance(fold(name), fold(known)) <= Math.max(2, name.length() / 3);
  }

  /** Levenshtein distance, one row at a time. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
