package dev.colophon.page;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a page pushes to the data layer, and under which keys. A layout is data: a list of {@link
 * Push pushes}, each a table from keys to the values of the page and its content. Immutable.
 */
public final class Layout {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  /** The other name and group that a layout has for one of the catalogue's events. */
  record Rename(String event, String group) {}

  private final String name;
  private final List<Push> pushes;
  private final boolean flatEvents;
  private final Map<String, Rename> renames;
  private final Map<String, String> eventKeys;
  private final Set<String> included;

  private Layout(
      String name,
      List<Push> pushes,
      boolean flatEvents,
      Map<String, Rename> renames,
      Map<String, String> eventKeys,
      Set<String> included) {
    this.name = name;
    this.pushes = List.copyOf(pushes);
    this.flatEvents = flatEvents;
    this.renames = Values.copyOf(renames);
    this.eventKeys = Values.copyOf(eventKeys);
    this.included = Set.copyOf(included);
  }

  /**
   * Returns the default layout: {@code page_load} and {@code content_view}, with values in groups.
   */
  public static Layout nested() {
    return StandardLayouts.NESTED;
  }

  /** Returns the layout with one {@code page_data_ready} push, and no nesting but in ecommerce. */
  public static Layout flat() {
    return StandardLayouts.FLAT;
  }

  /** Starts a layout of your own. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Returns the name that the settings know it by. */
  public String name() {
    return name;
  }

  /**
   * Returns the names of the extras: the parts that are pushed only by a layout {@linkplain
   * #including including} them.
   */
  public Set<String> extras() {
    return pushes.stream().flatMap(Push::extras).collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Returns a copy that also pushes one of its {@link #extras}.
   *
   * @throws IllegalArgumentException if it has none of that name
   */
  public Layout including(String extra) {
    if (!extras().contains(extra)) {
      throw new IllegalArgumentException(
          "layout " + name + ": " + Names.unknown("extra", extra, extras()));
    }
    Set<String> more = new HashSet<>(included);
    more.add(extra);
    return new Layout(name, pushes, flatEvents, renames, eventKeys, more);
  }

  /** Returns the pushes that are made, with only the keys that are pushed. */
  List<Push> activePushes() {
    return pushes.stream().map(push -> push.select(included)).flatMap(Optional::stream).toList();
  }

  boolean hasFlatEvents() {
    return flatEvents;
  }

  Map<String, Rename> renames() {
    return renames;
  }

  Map<String, String> eventKeys() {
    return eventKeys;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Builds a {@link Layout}. A bad value throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final String name;
    private final List<Push> pushes = new ArrayList<>();
    private final Map<String, Rename> renames = new LinkedHashMap<>();
    private final Map<String, String> eventKeys = new LinkedHashMap<>();
    private boolean flatEvents;

    private Builder(String name) {
      this.name = Checks.matching(NAME, name, "a layout's name such as my-site");
    }

    /** Adds a push. They are made in this order. */
    public Builder push(Push push) {
      Checks.require(
          pushes.stream().noneMatch(other -> other.event().equals(push.event())),
          "the layout already has a push called " + push.event());
      pushes.add(push);
      return this;
    }

    /**
     * Pushes events as {@code search_term} and not as {@code search.term}. Ecommerce nests either
     * way.
     */
    public Builder flatEvents(boolean flat) {
      flatEvents = flat;
      return this;
    }

    /** Pushes an event under another name, with its values in another group. */
    public Builder rename(String event, String newName, String newGroup) {
      renames.put(event, new Rename(Push.checkedEvent(newName), Push.checkedEvent(newGroup)));
      return this;
    }

    /**
     * Pushes a top-level key of every event under another, such as {@code search_term} as {@code
     * searchTerm}. Neither may be a key of the layout's own pushes.
     */
    public Builder renameKey(String key, String newKey) {
      for (String each : List.of(key, newKey)) {
        Checks.require(
            !EventSpelling.isReserved(Push.checkedEvent(each)),
            "the key " + each + " is GTM's own");
      }
      eventKeys.put(key, newKey);
      return this;
    }

    /** Returns the layout. */
    public Layout build() {
      Checks.require(!pushes.isEmpty(), "the layout " + name + " has no push");
      Set<String> taken = new HashSet<>();
      pushes.forEach(push -> push.keys().forEach(key -> taken.add(key.top())));
      for (String key :
          Stream.concat(eventKeys.keySet().stream(), eventKeys.values().stream()).toList()) {
        Checks.require(
            taken.add(key), "the layout " + name + " has another use for the renamed key " + key);
      }
      return new Layout(name, pushes, flatEvents, renames, eventKeys, Set.of());
    }
  }
}
