package dev.colophon.plan;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes Markdown in which a user's words stay words. */
final class Markdown {
  private final StringBuilder out = new StringBuilder();

  /** Escapes what would be markup, or would end a table's cell. */
  static String text(String words) {
    return words.replaceAll("[\\\\`*<>\\[\\]|]", "\\\\$0").replaceAll("\\R", " ").strip();
  }

  /** For names that have been checked, and so need no escaping. */
  static String code(@Nullable String name) {
    return name == null ? "" : "`" + name + "`";
  }

  void paragraph(String markdown) {
    if (!markdown.isBlank()) {
      out.append(out.isEmpty() ? "" : "\n").append(markdown.strip()).append('\n');
    }
  }

  void table(List<String> heads, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      paragraph(
          Stream.concat(Stream.of(heads, Collections.nCopies(heads.size(), "---")), rows.stream())
              .map(cells -> "| " + String.join(" | ", cells) + " |")
              .collect(Collectors.joining("\n")));
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
