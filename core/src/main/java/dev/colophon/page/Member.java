package dev.colophon.page;

import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.TextBuffer;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A member of a push's JSON object, with the keys of the layout that lie below it. The tree is
 * built once, and writes each page's values straight out; a member with nothing known writes
 * nothing.
 */
final class Member {
  private final String label;
  private final Map<String, Member> childrenByName = new LinkedHashMap<>();
  private Member[] children = {};
  private final List<Key> columns = new ArrayList<>();
  private @Nullable Key key;

  private Member(String name) {
    label = JsonOutput.SCRIPT.write(name) + ":";
  }

  /**
   * Returns the tree of a push's keys, all but {@link Key#SOURCE}, whose name differs between
   * pages.
   */
  static Member of(Push push) {
    Member root = new Member(push.event());
    for (Key key : push.keys()) {
      Member parent = root;
      for (String group : key.groups()) {
        parent = parent.child(group);
      }
      if (key.list() != null) {
        parent.child(key.list()).columns.add(key);
      } else if (!key.name().equals(Key.SOURCE)) {
        parent.child(key.name()).key = key;
      }
    }
    return root;
  }

  /** Appends the members below this one, each followed by a comma. */
  void writeChildren(Facts facts, TextBuffer out) {
    for (Member child : children) {
      child.write(facts, out);
    }
  }

  /** Turns the comma after an object's last member into its closing brace. */
  static void close(TextBuffer out) {
    out.cut(out.length() - 1).append('}');
  }

  private Member child(String name) {
    Member child = childrenByName.computeIfAbsent(name, Member::new);
    children = childrenByName.values().toArray(Member[]::new);
    return child;
  }

  private void write(Facts facts, TextBuffer out) {
    Object value = key != null ? key.read(facts) : columns.isEmpty() ? null : rows(facts);
    if (children.length > 0) {
      writeObject(value, facts, out);
    } else if (value != null) {
      JsonOutput.SCRIPT.write(value, out.append(label));
      out.append(',');
    }
  }

  /**
   * A key that holds a map, such as the custom fields, shares its object with the keys below it.
   */
  private void writeObject(@Nullable Object shared, Facts facts, TextBuffer out) {
    int start = out.length();
    int empty = out.append(label).append('{').length();
    if (shared instanceof Map<?, ?> values) {
      Map<?, ?> own = new LinkedHashMap<>(values);
      own.keySet().removeAll(childrenByName.keySet());
      String json = JsonOutput.SCRIPT.write(own);
      out.append(json.equals("{}") ? "" : json.substring(1, json.length() - 1) + ",");
    }
    writeChildren(facts, out);
    if (out.length() == empty) {
      out.cut(start);
    } else {
      close(out);
      out.append(',');
    }
  }

  /** Lines up the columns of a list of objects. A single value stands in every row. */
  private @Nullable Object rows(Facts facts) {
    List<Values.Sparse> rows = new ArrayList<>();
    for (Key column : columns) {
      Object value = column.readColumn(facts);
      if (value instanceof List<?> cells) {
        for (int i = 0; i < cells.size(); i++) {
          if (i == rows.size()) {
            rows.add(Values.sparse());
          }
          rows.get(i).put(column.name(), cells.get(i));
        }
      } else {
        rows.forEach(row -> row.put(column.name(), value));
      }
    }
    return rows.isEmpty() ? null : rows.stream().map(Values.Sparse::map).toList();
  }
}
