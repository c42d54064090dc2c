package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import dev.colophon.content.Author;
import dev.colophon.internal.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the names of tags, categories, people and parents, from text or from linked entries. */
record NameReader(Dialect dialect) {
  private static final List<String> TITLE_KEYS =
      List.of("title", "name", "headline", "label", "displayName", "fullName");

  // A person's "title" is usually their job.
  private static final List<String> PERSON_KEYS = List.of("name", "fullName", "displayName");

  /** Reads names from text, links, or rows that hold either. Links without a name are left out. */
  List<String> names(JsonNode raw) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (value.isBoolean() && value.booleanValue()) {
      throw new UnreadableException("expected names, but found a boolean");
    }
    String single = plain(value);
    if (single != null) {
      return List.of(single);
    }
    List<String> names = new ArrayList<>();
    for (JsonNode item : Nodes.items(value)) {
      JsonNode cell = cell(item);
      String name = plain(cell);
      name = name != null ? name : titleOfTarget(cell);
      if (name != null) {
        names.add(name);
      }
    }
    return names;
  }

  /**
   * Like {@link #names}, but one text is a list with commas. In a real list, a comma is part of the
   * name.
   */
  List<String> tags(JsonNode raw) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (!value.isTextual()) {
      return names(value);
    }
    List<String> tags = Arrays.asList(Text.visible(value.textValue()).split(",", -1));
    tags.replaceAll(String::strip);
    return tags;
  }

  /** Reads a name, a link or an object; of a list, the first that tells anything. */
  @Nullable Author author(JsonNode raw) {
    JsonNode value = dialect.unwrap(raw);
    String text = plain(value);
    if (text != null) {
      return Author.builder().name(text).build();
    }
    for (JsonNode item : Nodes.items(value)) {
      JsonNode cell = cell(item);
      Entry link = dialect.link(cell);
      String id = link == null ? null : link.id();
      String name = cell.isObject() ? personName(link == null ? cell : link.fields()) : plain(cell);
      if (id != null || name != null) {
        return Author.builder().id(id).name(name).build();
      }
    }
    return null;
  }

  /**
   * Returns the titles of an entry's parents from the root down, as far as the response holds them.
   */
  List<String> ancestors(JsonNode parent, @Nullable String ownId) {
    Deque<String> titles = new ArrayDeque<>();
    Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    JsonNode next = dialect.unwrap(parent);
    while (next.isObject()) {
      Entry link = dialect.link(next);
      JsonNode fields = link == null ? next : link.fields();
      String title = title(fields);
      if (title == null
          || !seen.add(fields)
          || (link != null && ownId != null && ownId.equals(link.id()))) {
        break;
      }
      titles.addFirst(title);
      next =
          dialect.unwrap(
              fields.has("parent")
                  ? fields.path("parent")
                  : FieldFinder.member(fields, "parentPage"));
    }
    return List.copyOf(titles);
  }

  /** Returns the title of an object, or of its target if it is a link. */
  @Nullable String titleOfTarget(JsonNode value) {
    return title(new FieldFinder(dialect).fieldsOf(value));
  }

  /** Reads text or rich text. It follows no link, so a cycle cannot catch it. */
  @Nullable String plain(JsonNode raw) {
    JsonNode value = dialect.unwrap(raw);
    if (!(value instanceof ContainerNode)) {
      return Nodes.text(value);
    }
    PlainText rich = new PlainText();
    return dialect.richText(value, rich) ? rich.result() : null;
  }

  /** A list of links is often a list of rows with one link each. */
  private JsonNode cell(JsonNode item) {
    JsonNode row = dialect.unwrap(item);
    if (!row.isObject() || dialect.link(row) != null || title(row) != null) {
      return row;
    }
    JsonNode link =
        row.valueStream().filter(value -> dialect.link(value) != null).findFirst().orElse(row);
    return link.equals(row) && row.size() == 1 && Nodes.hasAny(row, "tag", "category", "author")
        ? row.iterator().next()
        : link;
  }

  private @Nullable String title(JsonNode fields) {
    return firstPlain(fields, TITLE_KEYS);
  }

  private @Nullable String personName(JsonNode fields) {
    String name = firstPlain(fields, PERSON_KEYS);
    if (name != null) {
      return name;
    }
    String parts =
        Stream.of("firstName", "lastName")
            .map(key -> plain(FieldFinder.member(fields, key)))
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return parts.isEmpty() ? title(fields) : parts;
  }

  private @Nullable String firstPlain(JsonNode fields, List<String> keys) {
    if (fields.isEmpty()) {
      return null;
    }
    for (int i = 0; i < keys.size(); i++) {
      String text = plain(fields.path(keys.get(i)));
      if (text != null) {
        return text;
      }
    }
    return keys.stream()
        .map(key -> plain(FieldFinder.member(fields, key)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
