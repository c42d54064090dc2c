package dev.colophon.page;

import dev.colophon.internal.Values;
import dev.colophon.internal.event.FlatParams;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a layout can do to a value. The runtime's {@code content.js} has the same list. */
enum Format {
  /** A list, also of one. */
  LIST(value -> value instanceof List ? value : List.of(value)),
  /** A list joined with commas. */
  JOINED(value -> FlatParams.join(known(value), ",")),
  /** A list joined with arrows. */
  TRAIL(value -> FlatParams.join(known(value), " > ")),
  /** A list without repeats. */
  UNIQUE(
      value ->
          Values.distinct(value instanceof List<?> list ? list : List.of(value), Objects::nonNull)),
  /** The length of a list. */
  COUNT(value -> value instanceof List<?> list ? list.size() : 1),
  /** A time's day in UTC. */
  DATE(
      value ->
          value instanceof Instant time
              ? time.atOffset(ZoneOffset.UTC).toLocalDate().toString()
              : value),
  /** Text in lower case. */
  LOWER(Format::lower),
  /** True if the value is known, else false. */
  FLAG(value -> !value.equals(false));

  @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
  private final UnaryOperator<Object> change;

  Format(UnaryOperator<Object> change) {
    this.change = change;
  }

  @Nullable Object apply(@Nullable Object value) {
    if (value == null || !Values.isKnown(value)) {
      return this == FLAG ? false : null;
    }
    return change.apply(value);
  }

  /** Returns a list without its gaps, or any other value as a list of one. */
  static List<?> known(Object value) {
    if (!(value instanceof List<?> list)) {
      return List.of(value);
    }
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i) == null) {
        return list.stream().filter(Objects::nonNull).toList();
      }
    }
    return list;
  }

  private static Object lower(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(item -> item == null ? null : lower(item)).toList()
        : value.toString().toLowerCase(Locale.ROOT);
  }
}
