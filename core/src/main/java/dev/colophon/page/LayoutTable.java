package dev.colophon.page;

import dev.colophon.content.Content;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills a layout's table with the facts of a page. */
final class LayoutTable {
  private final List<Push> pushes;
  private final Map<String, @Nullable Object> reset = new LinkedHashMap<>();
  private final boolean hasSourceKey;

  LayoutTable(Layout layout) {
    pushes = layout.activePushes();
    for (Push push : pushes) {
      if (push.when() != Push.When.ON_NAVIGATION) {
        push.keys().forEach(key -> reset.put(key.top(), null));
      }
    }
    hasSourceKey = reset.keySet().remove(Key.SOURCE);
  }

  /**
   * Returns a reset of every key, then the pushes of a page load. GTM merges pushes, and lists by
   * index, so without the reset a page would inherit what it leaves out.
   */
  List<Map<String, @Nullable Object>> pushes(Facts facts) {
    Content content = facts.content();
    String source =
        content == null
                || content.origin().isEmpty()
                || reset.containsKey(content.source())
                || EventSpelling.isReserved(content.source())
            ? null
            : content.source();
    List<Map<String, @Nullable Object>> messages = new ArrayList<>(pushes.size() + 1);
    if (hasSourceKey && source != null) {
      messages.add(new LinkedHashMap<>(reset));
      messages.get(0).put(source, null);
    } else {
      messages.add(reset);
    }
    for (Push push : pushes) {
      if (push.when() == Push.When.EVERY_PAGE
          || (push.when() == Push.When.WITH_CONTENT && content != null)) {
        messages.add(message(push, facts, source));
      }
    }
    return messages;
  }

  private static Group message(Push push, Facts facts, @Nullable String source) {
    Group message = new Group();
    message.put("event", push.event());
    for (Key key : push.keys()) {
      Object value = key.read(facts);
      String name = key.name().equals(Key.SOURCE) ? source : key.name();
      if (value != null && name != null && Values.isKnown(value)) {
        put(message, key, name, value);
      }
    }
    return message;
  }

  private static void put(Group message, Key key, String name, Object value) {
    String list = key.list();
    if (list == null) {
      Object known = value instanceof List<?> items ? Format.known(items) : value;
      if (Values.isKnown(known)) {
        message.descend(key.groups()).put(name, known);
      }
    } else if (value instanceof List<?> column) {
      Rows rows = message.descend(key.groups()).rows(list);
      for (int i = 0; i < column.size(); i++) {
        rows.set(i, name, column.get(i));
      }
    } else if (message.find(key.groups(), list) instanceof Rows rows) {
      rows.forEach(row -> row.put(name, value));
    }
  }

  /** An object of a push, which later keys can add to. */
  @SuppressWarnings("serial")
  private static final class Group extends LinkedHashMap<String, @Nullable Object> {
    private static final int ROOM_FOR_A_WHOLE_ENTRY = 64;

    Group() {
      super(ROOM_FOR_A_WHOLE_ENTRY);
    }

    Group descend(List<String> names) {
      Group group = this;
      for (int i = 0; i < names.size(); i++) {
        group = group.child(names.get(i));
      }
      return group;
    }

    private Group child(String name) {
      Object present = get(name);
      if (present instanceof Group group) {
        return group;
      }
      Group group = new Group();
      if (present instanceof Map<?, ?> values) {
        values.forEach((key, value) -> group.put(String.valueOf(key), value));
      }
      put(name, group);
      return group;
    }

    Rows rows(String name) {
      Rows rows = get(name) instanceof Rows present ? present : new Rows();
      put(name, rows);
      return rows;
    }

    @Nullable Object find(List<String> groups, String name) {
      if (groups.isEmpty()) {
        return get(name);
      }
      return get(groups.get(0)) instanceof Group group
          ? group.find(groups.subList(1, groups.size()), name)
          : null;
    }
  }

  /** A list of objects, filled one column at a time. */
  @SuppressWarnings("serial")
  private static final class Rows extends ArrayList<Group> {
    void set(int index, String name, @Nullable Object cell) {
      if (index == size()) {
        add(new Group());
      }
      if (cell != null) {
        get(index).put(name, cell);
      }
    }
  }
}
