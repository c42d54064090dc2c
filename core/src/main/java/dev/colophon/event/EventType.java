package dev.colophon.event;

import dev.colophon.internal.Checks;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The definition of an event: its name, its parameters, and the group that they nest under in the
 * data layer. The catalogue's events are defined in the same way as yours. Immutable.
 */
public final class EventType {
  /** The group whose parameters keep GA4's spelling, and nest in every layout. */
  public static final String ECOMMERCE = "ecommerce";

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,39}");

  private final String name;
  private final @Nullable String group;
  private final List<Param<?>> params;
  private final @Nullable String description;

  EventType(
      String name, @Nullable String group, List<Param<?>> params, @Nullable String description) {
    this.description = description;
    this.name = name;
    this.group = group;
    this.params = params;
  }

  /**
   * Defines an event.
   *
   * @throws IllegalArgumentException if GA4 would refuse the name
   */
  public static EventType of(String name, Param<?>... params) {
    return new EventType(checkedName(name), null, List.of(params), null);
  }

  /** Returns the events that Colophon defines. */
  public static List<EventType> catalog() {
    return Catalog.all();
  }

  /**
   * Returns a copy whose parameters that start with {@code group_} nest under {@code group} in a
   * nested layout.
   */
  public EventType inGroup(String group) {
    return new EventType(name, checkedName(group), params, description);
  }

  /** Returns a copy with a sentence on when it happens, for those who read the tracking plan. */
  public EventType describedAs(String description) {
    return new EventType(name, group, params, description);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the group, or null if the parameters stay at the top of a push. */
  public @Nullable String group() {
    return group;
  }

  /** Returns the parameters that it is known to have. */
  public List<Param<?>> params() {
    return params;
  }

  /** Returns when it happens, if that was said. */
  public @Nullable String description() {
    return description;
  }

  @Override
  public String toString() {
    return name;
  }

  static String checkedName(String name) {
    return Checks.matching(
        NAME,
        name,
        "a name that GA4 takes: a letter, then up to 39 letters, digits and underscores");
  }
}
