package dev.colophon.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path into an entry, such as {@code seo.heading} or {@code writers[0].name}. */
public record FieldPath(String text, List<Step> steps) {
  private static final Pattern STEP =
      Pattern.compile("(?:^|\\.)([^.\\[\\]\\s][^.\\[\\]]*)|\\[(\\d{1,6})]");

  /** A field's name, or when that is null a place in a list, from 0. */
  public record Step(@Nullable String name, int index) {}

  /**
   * Reads a path.
   *
   * @throws IllegalArgumentException if it is not well formed
   */
  public static FieldPath parse(String text) {
    List<Step> steps = new ArrayList<>();
    Matcher step = STEP.matcher(text);
    int end = 0;
    while (step.find() && step.start() == end) {
      String name = step.group(1);
      steps.add(new Step(name, name == null ? Integer.parseInt(step.group(2)) : 0));
      end = step.end();
    }
    Checks.require(
        !steps.isEmpty() && end == text.length(),
        Text.quote(text) + " is not a path such as seo.heading or writers[0].name");
    return new FieldPath(text, List.copyOf(steps));
  }
}
