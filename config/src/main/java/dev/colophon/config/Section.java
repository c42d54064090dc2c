package dev.colophon.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One level of the settings. It remembers which keys were asked for, so that {@link
 * #refuseUnknownKeys} needs no second list of them. A value may always be text, as it is when it
 * comes from a variable or a properties file.
 */
final class Section {
  private static final Pattern VARIABLE =
      Pattern.compile("\\$\\{([A-Za-z_][A-Za-z0-9_]*)(?::-?([^}]*))?\\}");

  private final String path;
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  private final Map<String, String> environment;
  private final boolean relaxed;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Map<String, Section> children = new LinkedHashMap<>();

  Section(String path, Map<?, ?> values, Map<String, String> environment) {
    this(path, values, environment, false);
  }

  /**
   * A relaxed section takes keys as frameworks hand them over: in any case, with or without dashes.
   */
  Section(String path, Map<?, ?> values, Map<String, String> environment, boolean relaxed) {
    this.relaxed = relaxed;
    this.path = path;
    this.environment = environment;
    values.forEach((key, value) -> this.values.put(String.valueOf(key), value));
  }

  /** Returns the keys of a section whose keys are the user's own names. */
  List<String> keys() {
    return List.copyOf(values.keySet());
  }

  boolean has(String key) {
    return value(key) != null;
  }

  boolean hasAny(List<String> keys) {
    return keys.stream().anyMatch(this::has);
  }

  /** Refuses the first of these keys that is set. */
  void refuseAny(List<String> keys, String reason) {
    for (String key : keys) {
      if (has(key)) {
        throw refuse(key, reason);
      }
    }
  }

  /** Takes keys as known without reading them, for secrets that may never be needed. */
  void allow(String... keys) {
    asked.addAll(List.of(keys));
  }

  boolean isSection(String key) {
    return value(key) instanceof Map;
  }

  /** Returns the section under a key; an empty one if the key is absent. */
  Section section(String key) {
    Object value = value(key);
    // Properties have no null, so an empty section comes as empty text.
    if (value != null && !(value instanceof Map) && !(relaxed && value.equals(""))) {
      throw refuse(key, "expected keys below it");
    }
    return children.computeIfAbsent(
        key,
        unused ->
            new Section(
                pathOf(key),
                value instanceof Map<?, ?> map ? map : Map.of(),
                environment,
                relaxed));
  }

  /**
   * Returns a list's items as sections. An item that is text stands for a section with that under
   * {@code shortKey}.
   */
  List<Section> sections(String key, String shortKey) {
    List<Section> sections = new ArrayList<>();
    for (Object item :
        isSection(key) && asList(value(key)) == null
            ? List.of(requireNonNull(value(key)))
            : items(key)) {
      String place = key + "[" + sections.size() + "]";
      sections.add(
          children.computeIfAbsent(
              place,
              unused ->
                  new Section(
                      pathOf(place),
                      item instanceof Map<?, ?> map ? map : Map.of(shortKey, item),
                      environment,
                      relaxed)));
    }
    return sections;
  }

  /** Returns a value as text, with its variables filled in. */
  @Nullable String text(String key) {
    Object value = value(key);
    return value == null ? null : text(key, value);
  }

  String requiredText(String key) {
    String text = Text.orNull(text(key));
    if (text == null) {
      // A misspelt key is the likelier cause, and has the better message.
      values.keySet().stream()
          .filter(other -> !wasAsked(other) && Names.isNear(other, key))
          .forEach(
              other -> {
                throw refuseKey(other);
              });
      throw refuse(key, "is missing");
    }
    return text;
  }

  /** Returns a list of text. One text is a list with commas. */
  List<String> texts(String key) {
    return items(key).stream().map(item -> text(key, item)).toList();
  }

  /**
   * Hands a value to a setter, if the key is there. What the setter refuses is reported under the
   * key.
   */
  void ifText(String key, Consumer<String> setter) {
    ifPresent(key, text -> text, setter);
  }

  void ifFlag(String key, Consumer<Boolean> setter) {
    ifPresent(key, Scalars::flag, setter);
  }

  void ifInteger(String key, Consumer<Integer> setter) {
    ifPresent(key, Scalars::integer, setter);
  }

  void ifDuration(String key, Consumer<Duration> setter) {
    ifPresent(key, Scalars::duration, setter);
  }

  void ifBytes(String key, Consumer<Long> setter) {
    ifPresent(key, Scalars::bytes, setter);
  }

  void forEachText(String key, Consumer<String> setter) {
    texts(key).forEach(text -> check(key, () -> setter.accept(text)));
  }

  /** Runs a step of the set-up, and reports what it refuses under the key. */
  void check(String key, Runnable step) {
    checked(
        key,
        () -> {
          step.run();
          return key;
        });
  }

  /** Like {@link #check}, for a step with a result. */
  <T> T checked(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException | DateTimeException e) {
      throw refuse(key, String.valueOf(e.getMessage()));
    }
  }

  /** Refuses any key, here or below, that nothing has asked for. */
  void refuseUnknownKeys() {
    for (String key : values.keySet()) {
      if (!wasAsked(key)) {
        throw refuseKey(key);
      }
    }
    children.values().forEach(Section::refuseUnknownKeys);
  }

  /** Returns the path of each key that was asked for, here or below, and has none below it. */
  Stream<String> askedPaths() {
    return asked.stream()
        .flatMap(
            key ->
                children.containsKey(key) && !children.get(key).asked.isEmpty()
                    ? children.get(key).askedPaths()
                    : Stream.of(pathOf(key)));
  }

  SettingsException refuse(String key, String reason) {
    return new SettingsException(pathOf(key) + ": " + reason);
  }

  private SettingsException refuseKey(String key) {
    return new SettingsException(
        (path.isEmpty() ? "" : path + ": ") + Names.unknown("key", key, asked));
  }

  private @Nullable Object value(String key) {
    asked.add(key);
    if (!relaxed || values.containsKey(key)) {
      return values.get(key);
    }
    return values.keySet().stream()
        .filter(given -> isSame(given, key))
        .findFirst()
        .map(values::get)
        .orElse(null);
  }

  private boolean wasAsked(String given) {
    return asked.contains(given) || (relaxed && asked.stream().anyMatch(key -> isSame(given, key)));
  }

  private static boolean isSame(String one, String other) {
    return one.replaceAll("[-_]", "").equalsIgnoreCase(other.replaceAll("[-_]", ""));
  }

  /** Properties give a list as a map from each index to its item. */
  private static @Nullable List<?> asList(@Nullable Object value) {
    if (value instanceof Map<?, ?> map
        && !map.isEmpty()
        && map.keySet().stream().allMatch(key -> String.valueOf(key).matches("\\d{1,9}"))) {
      return map.entrySet().stream()
          .sorted(Comparator.comparing(item -> Scalars.integer(item.getKey().toString())))
          .map(Map.Entry::getValue)
          .toList();
    }
    return value instanceof List<?> list ? list : null;
  }

  private List<?> items(String key) {
    List<?> list = asList(value(key));
    if (list != null) {
      return list.stream().filter(Objects::nonNull).toList();
    }
    return Arrays.stream(requireNonNullElse(text(key), "").split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private <T> void ifPresent(String key, Function<String, T> parser, Consumer<T> setter) {
    String text = Text.orNull(text(key));
    if (text != null) {
      check(key, () -> setter.accept(parser.apply(text)));
    }
  }

  private String text(String key, Object value) {
    if (value instanceof Map || value instanceof List) {
      throw refuse(key, "expected one value");
    }
    return VARIABLE
        .matcher(value.toString())
        .replaceAll(
            variable -> {
              String filled = environment.getOrDefault(variable.group(1), variable.group(2));
              if (filled == null) {
                throw refuse(key, "the environment variable " + variable.group(1) + " is not set");
              }
              return Matcher.quoteReplacement(filled);
            });
  }

  private String pathOf(String key) {
    return (path.isEmpty() ? "" : path + ".") + Text.oneLine(key);
  }
}
