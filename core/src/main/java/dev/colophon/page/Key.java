package dev.colophon.page;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One row of a layout's table.
 *
 * @param groups the objects that the key lies in, from the top
 * @param list the name of the list of objects that it lies in, below the groups
 * @param extra the name under which it must be requested
 */
record Key(
    List<String> groups,
    @Nullable String list,
    String name,
    Value value,
    List<Format> formats,
    @Nullable String extra) {
  static final String SOURCE = "{source}";

  private static final String WORD = "[A-Za-z][A-Za-z0-9_-]*";
  private static final Pattern PATH =
      Pattern.compile("\\{source\\}|(" + WORD + "\\.)*(" + WORD + "\\[\\]\\.)?" + WORD);

  static Key parse(String path, String expression, @Nullable String extra) {
    List<String> steps =
        new ArrayList<>(
            List.of(
                Checks.matching(PATH, path, "a key such as content.title or links[].id")
                    .split("\\.")));
    Checks.require(
        !EventSpelling.isReserved(steps.get(0)), "the key " + steps.get(0) + " is GTM's own");
    String name = steps.remove(steps.size() - 1);
    String list = path.contains("[]") ? steps.remove(steps.size() - 1).replace("[]", "") : null;
    List<String> parts = Arrays.stream(expression.split("\\|", -1)).map(String::strip).toList();
    Value value = Value.named(parts.get(0));
    List<Format> formats =
        parts.stream().skip(1).map(format -> Checks.oneOf(Format.class, format, "format")).toList();
    Checks.require(
        value.inBrowser() == null || list == null, value.name() + " cannot stand in a list");
    return new Key(List.copyOf(steps), list, name, value, formats, extra);
  }

  String path() {
    return groups.stream().map(group -> group + ".").collect(Collectors.joining())
        + (list == null ? "" : list + "[].")
        + name;
  }

  /** Returns the key of the push itself that this one lies under. */
  String top() {
    return !groups.isEmpty() ? groups.get(0) : list != null ? list : name;
  }

  /** Returns the value with its formats, and a list without its gaps; null if nothing is known. */
  @Nullable Object read(Facts facts) {
    Object result = readColumn(facts);
    if (result == null || result instanceof String) {
      return Text.orNull((String) result);
    }
    if (value.isColumn() && result instanceof List<?> column) {
      result = Format.known(column);
    }
    return Values.isKnown(result) ? result : null;
  }

  /** Like {@link #read}, but a list keeps its gaps, so that it lines up with others. */
  @Nullable Object readColumn(Facts facts) {
    Object result = value.read(facts);
    for (int i = 0; i < formats.size(); i++) {
      result = formats.get(i).apply(result);
    }
    return result;
  }
}
