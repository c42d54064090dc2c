package dev.colophon.event;

import dev.colophon.content.Content;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Names;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A custom dimension or metric of GA4, as a typed constant. It ties together the label in reports,
 * the parameter, and the slot that it had in Universal Analytics. Any event may carry it.
 * Immutable: each change returns a copy, or throws {@link IllegalArgumentException}.
 *
 * @param <T> the type of its values
 */
public final class Dimension<T> {
  private static final Pattern SLOT = Pattern.compile("(dimension|metric)[1-9][0-9]{0,2}");

  /** What GA4 attaches a value to. More may be added. */
  public enum Scope {
    /** The event that carries it. */
    EVENT,
    /** The user, as a user property. */
    USER,
    /** One of an ecommerce event's items. */
    ITEM
  }

  private final String label;
  private final Param<T> param;
  private final boolean metric;
  private final Scope scope;
  private final @Nullable String slot;
  private final @Nullable String contentField;

  private Dimension(
      String label,
      Param<T> param,
      boolean metric,
      Scope scope,
      @Nullable String slot,
      @Nullable String contentField) {
    this.label = Checks.notBlank(label, "the label");
    this.param = param;
    this.metric = metric;
    this.scope = scope;
    this.slot = slot;
    this.contentField = contentField;
  }

  /** Defines a dimension of event scope. */
  public static <T> Dimension<T> of(String label, Param<T> param) {
    return new Dimension<>(label, param, false, Scope.EVENT, null, null);
  }

  /** Defines a metric: a number that GA4 adds up. */
  public static <T extends Number> Dimension<T> metric(String label, Param<T> param) {
    return new Dimension<>(label, param, true, Scope.EVENT, null, null);
  }

  /**
   * Defines a dimension that a {@linkplain Content#custom() custom field} of the content fills. The
   * field {@code skillLevel} is the parameter {@code content_skill_level}.
   */
  public static Dimension<String> ofContent(String label, String field) {
    Param<String> param = Param.text("content_" + Names.snakeCase(field));
    return new Dimension<>(label, param, false, Scope.EVENT, null, field);
  }

  /** Returns a copy with another scope. */
  public Dimension<T> inScope(Scope scope) {
    Checks.require(
        scope == Scope.EVENT || (!metric && contentField == null),
        "a metric or a field of the content has event scope");
    return new Dimension<>(label, param, metric, scope, slot, contentField);
  }

  /**
   * Returns a copy that old {@code ga()} calls fill through a slot, such as {@code dimension1} or
   * {@code metric2}.
   */
  public Dimension<T> fromSlot(String slot) {
    Checks.matching(SLOT, slot, "a slot such as dimension1 or metric2");
    Checks.require(
        slot.startsWith("metric") == metric,
        param
            + " is a "
            + (metric ? "metric" : "dimension")
            + ", and cannot have the slot "
            + slot);
    return new Dimension<>(label, param, metric, scope, slot, contentField);
  }

  /** Returns its name in reports. */
  public String label() {
    return label;
  }

  /** Returns the parameter that carries it. */
  public Param<T> param() {
    return param;
  }

  /** Tells whether it is a metric. */
  public boolean isMetric() {
    return metric;
  }

  /** Returns what GA4 attaches it to. */
  public Scope scope() {
    return scope;
  }

  /** Returns its slot in Universal Analytics, if it had one. */
  public @Nullable String slot() {
    return slot;
  }

  /** Returns the custom field of the content that fills it, if one does. */
  public @Nullable String contentField() {
    return contentField;
  }

  @Override
  public String toString() {
    return label + " (" + param + ")";
  }
}
