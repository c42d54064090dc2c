package dev.colophon.page;

import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A layout's table in the forms that the browser runtime reads. */
final class BrowserLayout {
  /** The values of a page that follow its content when the caller says nothing else. */
  private static final Set<String> FROM_CONTENT =
      Set.of("page.type", "page.title", "page.locale", "page.preview");

  private final List<Push> pushes;

  BrowserLayout(Layout layout) {
    pushes = layout.activePushes();
  }

  /**
   * Returns what the browser adds to the pushes: the event, the groups, the key and the value's
   * name.
   */
  List<List<Object>> browserKeys(boolean navigates) {
    Set<List<Object>> rows = new LinkedHashSet<>();
    for (Push push : pushes) {
      for (Key key : push.keys()) {
        String name = key.value().inBrowser();
        if (name != null && push.when() != Push.When.ON_NAVIGATION) {
          rows.add(List.of(push.event(), key.groups(), key.name(), name));
        }
        if (name != null && navigates) {
          rows.add(List.of(push.navigationEvent(), key.groups(), key.name(), name));
        }
      }
    }
    return List.copyOf(rows);
  }

  /** Tells whether the browser has to work out the content's age. */
  boolean usesAge() {
    return keys().anyMatch(key -> key.value().isOfContent() && key.value().inBrowser() != null);
  }

  /** Returns how the pushes differ after a navigation with no page load. */
  Map<String, Object> navigation() {
    Map<String, String> renames = new LinkedHashMap<>();
    pushes.stream()
        .filter(push -> !push.navigationEvent().equals(push.event()))
        .forEach(push -> renames.put(push.event(), push.navigationEvent()));
    List<Map<String, String>> after =
        pushes.stream()
            .filter(push -> push.when() == Push.When.ON_NAVIGATION)
            .map(push -> Map.of("event", push.event()))
            .toList();
    return Values.sparse()
        .put("renames", renames)
        .put("after", after)
        .put("keep", userKeys())
        .map();
  }

  /** Returns the top keys that hold nothing but the user. */
  List<String> userKeys() {
    return keys()
        .map(Key::top)
        .distinct()
        .filter(
            top ->
                keys()
                    .filter(key -> key.top().equals(top))
                    .allMatch(key -> key.value().name().startsWith("user.")))
        .toList();
  }

  /**
   * Returns each push with the keys that follow from content: to a path into its JSON, and formats.
   */
  List<List<Object>> contentKeys() {
    List<List<Object>> rows = new ArrayList<>();
    for (Push push : pushes) {
      Map<String, String> expressions = new LinkedHashMap<>();
      for (Key key : push.keys()) {
        String name = key.value().name();
        if (FROM_CONTENT.contains(name)
            || (key.value().isOfContent() && key.value().inBrowser() == null)) {
          expressions.put(
              key.path(),
              name.substring(name.indexOf('.') + 1)
                  + key.formats().stream()
                      .map(format -> "|" + Names.of(format))
                      .collect(Collectors.joining()));
        }
      }
      if (push.when() != Push.When.ON_NAVIGATION) {
        rows.add(List.of(push.event(), expressions));
      }
    }
    return rows;
  }

  /**
   * Returns the pushes that are made again when only the content changes, each with the top keys to
   * reset first.
   */
  Map<String, List<String>> contentPushes() {
    Map<String, List<String>> tops = new LinkedHashMap<>();
    for (Push push : pushes) {
      List<String> own =
          push.keys().stream()
              .filter(key -> key.value().isOfContent())
              .map(Key::top)
              .filter(top -> !top.equals(Key.SOURCE))
              .distinct()
              .toList();
      if (!own.isEmpty()) {
        tops.put(push.event(), own);
      }
    }
    return tops;
  }

  private Stream<Key> keys() {
    return pushes.stream().flatMap(push -> push.keys().stream());
  }
}
