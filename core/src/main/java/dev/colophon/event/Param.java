package dev.colophon.event;

import static java.util.Objects.requireNonNull;

import dev.colophon.internal.Checks;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of events, as a typed constant: a misspelt name or a value of the wrong type does not
 * compile.
 *
 * <p>The name is the flat one that GA4 sees, such as {@code quiz_score}. In a nested layout, an
 * event of the group {@code quiz} pushes it as {@code quiz.score}.
 *
 * @param <T> the type of its values
 */
public final class Param<T> {
  /** What a parameter's values are. More may be added. */
  public enum Kind {
    /** Text. */
    TEXT,
    /** A whole number. */
    INTEGER,
    /** Any number. */
    DECIMAL,
    /** True or false. */
    BOOLEAN,
    /** A list of text, which flat forms join with commas. */
    TEXT_LIST,
    /** GA4's list of ecommerce items. */
    ITEMS
  }

  private final String name;
  private final Kind kind;
  private final Function<T, Object> toPlain;
  private final boolean required;
  private final List<Object> allowedValues;
  private final @Nullable String description;

  private Param(String name, Kind kind) {
    this(name, kind, value -> requireNonNull(value), false, List.of(), null);
  }

  private Param(
      String name,
      Kind kind,
      Function<T, Object> toPlain,
      boolean required,
      List<Object> allowedValues,
      @Nullable String description) {
    this.name = EventType.checkedName(name);
    this.kind = kind;
    this.toPlain = toPlain;
    this.required = required;
    this.allowedValues = allowedValues;
    this.description = description;
  }

  /** Defines a parameter of text. */
  public static Param<String> text(String name) {
    return new Param<>(name, Kind.TEXT);
  }

  /** Defines a parameter of whole numbers. */
  public static Param<Integer> integer(String name) {
    return new Param<>(name, Kind.INTEGER);
  }

  /** Defines a parameter of numbers that may have a fraction, such as money. */
  public static Param<BigDecimal> decimal(String name) {
    return new Param<>(name, Kind.DECIMAL);
  }

  /** Defines a parameter that is true or false. */
  public static Param<Boolean> flag(String name) {
    return new Param<>(name, Kind.BOOLEAN);
  }

  /** Defines a parameter that is a list of text. */
  public static Param<List<String>> textList(String name) {
    return new Param<>(name, Kind.TEXT_LIST);
  }

  static Param<List<Item>> items(String name) {
    return new Param<>(
        name,
        Kind.ITEMS,
        items -> items.stream().map(Item::toMap).toList(),
        false,
        List.of(),
        null);
  }

  /** Returns a copy that an event which is defined with it must have. */
  public Param<T> required() {
    return new Param<>(name, kind, toPlain, true, allowedValues, description);
  }

  /**
   * Returns a copy that may have only these values; for a list, only these members.
   *
   * @throws IllegalArgumentException if one is not of its kind
   */
  public Param<T> allowing(Object... values) {
    Kind each = kind == Kind.TEXT_LIST ? Kind.TEXT : kind;
    for (Object value : values) {
      Checks.require(
          EventChecker.fits(each, value),
          "each value of " + name + " must be " + EventChecker.describe(each));
    }
    return new Param<>(name, kind, toPlain, required, List.of(values), description);
  }

  /** Returns a copy with a sentence for those who read the tracking plan. */
  public Param<T> describedAs(String description) {
    return new Param<>(name, kind, toPlain, required, allowedValues, description);
  }

  @Nullable Object plain(@Nullable T value) {
    return value == null ? null : toPlain.apply(value);
  }

  /** Returns the flat name. */
  public String name() {
    return name;
  }

  /** Returns what its values are. */
  public Kind kind() {
    return kind;
  }

  /** Tells whether an event must have it. */
  public boolean isRequired() {
    return required;
  }

  /** Returns the values that it may have; none means any. */
  public List<Object> allowedValues() {
    return allowedValues;
  }

  /** Returns what it means, if that was said. */
  public @Nullable String description() {
    return description;
  }

  @Override
  public String toString() {
    return name;
  }
}
