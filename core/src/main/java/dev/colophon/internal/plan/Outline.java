package dev.colophon.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.colophon.event.Dimension;
import dev.colophon.event.EventType;
import dev.colophon.event.Param;
import dev.colophon.event.TrackingPlan;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a site pushes, worked out from the same layout and definitions that drive its pages.
 *
 * @param plan the site's plan, with the events of its behaviours
 * @param stamps the keys that the browser adds to every push with an event
 */
public record Outline(
    String layout,
    List<String> behaviors,
    String queue,
    List<String> containers,
    List<String> googleTags,
    TrackingPlan plan,
    List<Message> messages,
    List<Field> stamps) {

  private static final AtomicReference<Function<Object, Outline>> SOURCE = new AtomicReference<>();

  /**
   * Called once, by {@code Colophon}. That keeps a layout's table out of the public API, which a
   * method there could not.
   */
  public static void provideWith(Function<Object, Outline> source) {
    SOURCE.compareAndSet(null, source);
  }

  /** Returns the outline of a {@code Colophon}. */
  public static Outline of(Object colophon) {
    return requireNonNull(SOURCE.get()).apply(colophon);
  }

  /** When a message is pushed. */
  public enum When {
    EVERY_PAGE,
    WITH_CONTENT,
    ON_NAVIGATION,
    ON_EVENT
  }

  /**
   * One kind of push.
   *
   * @param events the name that it is pushed with: on a page load, and then after a navigation if
   *     that differs
   * @param name what GA4 calls it
   */
  public record Message(
      List<String> events, String name, When when, String description, List<Field> fields) {
    public String event() {
      return events.get(0);
    }

    public boolean isEcommerce() {
      return when == When.ON_EVENT
          && fields.stream().anyMatch(field -> field.path().startsWith(EventType.ECOMMERCE + "."));
    }
  }

  /**
   * One key of a push.
   *
   * @param path where it lies, such as {@code content.title} or {@code links[].id}
   * @param param what GA4 calls it; null if it has no flat form
   * @param example a value of its type; null if it can have any
   * @param definition null for a value of the layout
   * @param dimension set if the key is there only as a custom dimension
   */
  public record Field(
      String path,
      @Nullable String param,
      @Nullable Object example,
      String description,
      @Nullable Param<?> definition,
      @Nullable Dimension<?> dimension) {

    public boolean isRequired() {
      return definition != null && definition.isRequired();
    }

    public List<Object> allowedValues() {
      return definition == null ? List.of() : definition.allowedValues();
    }
  }
}
