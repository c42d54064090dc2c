package dev.colophon.page;

import dev.colophon.internal.Checks;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One push of a {@link Layout}: an event's name, and a table from keys to values. Immutable: each
 * change returns a copy, or throws {@link IllegalArgumentException}.
 */
public final class Push {
  private static final Pattern EVENT = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

  /** When a push is made. */
  enum When {
    EVERY_PAGE,
    WITH_CONTENT,
    ON_NAVIGATION
  }

  private final String event;
  private final When when;
  private final String navigationEvent;
  private final @Nullable String extra;
  private final List<Key> keys;

  private Push(
      String event, When when, String navigationEvent, @Nullable String extra, List<Key> keys) {
    this.event = checkedEvent(event);
    this.when = when;
    this.navigationEvent = checkedEvent(navigationEvent);
    this.extra = extra;
    this.keys = keys;
  }

  /** Starts a push that every page makes. */
  public static Push onEveryPage(String event) {
    return new Push(event, When.EVERY_PAGE, event, null, List.of());
  }

  /** Starts a push that only a page with content makes. */
  public static Push withContent(String event) {
    return new Push(event, When.WITH_CONTENT, event, null, List.of());
  }

  /**
   * Starts a push that follows the others after a navigation with no page load. It can hold {@code
   * page.path}, {@code page.search} and {@code page.title}.
   */
  public static Push onNavigation(String event) {
    return new Push(event, When.ON_NAVIGATION, event, null, List.of());
  }

  /**
   * Returns a copy with one more key. A key whose value is not known is left out of the push.
   *
   * @param key where the value goes. Dots nest it; {@code links[].id} fills a list of objects;
   *     {@code {source}} stands for the name of the content's CMS
   * @param value a value's name and any formats, such as {@code content.tags | joined}. The manual
   *     lists them
   */
  public Push key(String key, String value) {
    return with(Key.parse(key, value, null));
  }

  /**
   * Like {@link #key}, for a key that is pushed only by a layout {@linkplain Layout#including
   * including} {@code extra}.
   */
  public Push extraKey(String extra, String key, String value) {
    return with(Key.parse(key, value, extra));
  }

  /**
   * Returns a copy that is made only by a layout {@linkplain Layout#including including} {@code
   * extra}.
   */
  public Push asExtra(String extra) {
    return new Push(event, when, navigationEvent, extra, keys);
  }

  /** Returns a copy that has another name after a navigation with no page load. */
  public Push renamedOnNavigation(String name) {
    return new Push(event, when, name, extra, keys);
  }

  private Push with(Key key) {
    Checks.require(
        when != When.ON_NAVIGATION
            || (key.value().inBrowser() != null && key.value().name().startsWith("page.")),
        "a push on navigation can hold only page.path, page.search and page.title");
    return new Push(
        event, when, navigationEvent, extra, Stream.concat(keys.stream(), Stream.of(key)).toList());
  }

  String event() {
    return event;
  }

  When when() {
    return when;
  }

  String navigationEvent() {
    return navigationEvent;
  }

  List<Key> keys() {
    return keys;
  }

  Stream<String> extras() {
    return Stream.concat(Stream.of(extra), keys.stream().map(Key::extra)).filter(Objects::nonNull);
  }

  /** Returns this push as a layout with those extras makes it, if it does. */
  Optional<Push> select(Set<String> included) {
    List<Key> selected =
        keys.stream().filter(key -> key.extra() == null || included.contains(key.extra())).toList();
    return extra == null || included.contains(extra)
        ? Optional.of(new Push(event, when, navigationEvent, null, selected))
        : Optional.empty();
  }

  static String checkedEvent(String name) {
    return Checks.matching(EVENT, name, "a name such as page_load");
  }
}
