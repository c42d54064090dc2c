package dev.colophon.internal.reading;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.content.Author;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Dates;
import dev.colophon.internal.FieldPath;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a field's value as text, names, a date or a number, whichever way the CMS holds it. */
final class FieldReader {
  private static final String NO_ZONE =
      "times that have no offset were read as UTC; set the zone (--zone) that the CMS writes them in";
  private static final List<String> TITLE_KEYS =
      List.of("title", "name", "headline", "label", "displayName", "fullName");

  // A person's "title" is usually their job.
  private static final List<String> PERSON_KEYS = List.of("name", "fullName", "displayName");

  /**
   * A value that is there, but not of the kind that its key needs. The message says what was
   * expected.
   */
  static final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1L;

    UnreadableException(String reason) {
      super(reason, null, false, false);
    }
  }

  private final Dialect dialect;
  private final ReadOptions options;

  FieldReader(Dialect dialect, ReadOptions options) {
    this.dialect = dialect;
    this.options = options;
  }

  /** Reads text or rich text; of a link, its target's title; of a list, its first item. */
  @Nullable String text(JsonNode raw) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    PlainText rich = new PlainText();
    if (value.isContainerNode() && dialect.richText(value, rich)) {
      return rich.result();
    }
    if (value.isArray()) {
      return text(value.path(0));
    }
    String text = value.isObject() ? title(fieldsOf(value)) : Nodes.text(value);
    if (text == null
        && (value.isBoolean()
            || (value.isObject() && !value.isEmpty() && dialect.link(value) == null))) {
      throw new UnreadableException(
          "expected text, but found " + (value.isObject() ? "an object" : "a boolean"));
    }
    return text;
  }

  /** Like {@link #text}, but a text field may hold HTML or Markdown. */
  @Nullable String summary(JsonNode raw) throws UnreadableException {
    String text = text(raw);
    return dialect.unwrap(raw).isTextual() ? Markup.summary(text) : text;
  }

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
      name = name != null ? name : title(fieldsOf(cell));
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

  @Nullable Instant date(JsonNode raw) throws UnreadableException {
    return date(raw, options.zone());
  }

  @Nullable Instant date(JsonNode raw, @Nullable ZoneId zone) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (value.isContainerNode() && !value.isEmpty()) {
      throw new UnreadableException(
          "expected a date, but found " + (value.isObject() ? "an object" : "a list"));
    }
    String text = Nodes.code(value);
    // This is how MySQL and PHP's systems write "never".
    if (text == null || text.equals("0") || text.startsWith("0000-00-00")) {
      return null;
    }
    try {
      return zone != null
          ? Dates.parse(text, zone)
          : Dates.parse(text, ZoneOffset.UTC, () -> options.warnOnce(NO_ZONE));
    } catch (DateTimeException e) {
      throw new UnreadableException(Text.quote(text) + " is no date: " + e.getMessage());
    }
  }

  @Nullable BigDecimal number(JsonNode raw) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (value.isNumber() || Nodes.isEmpty(value)) {
      return value.isNumber() ? value.decimalValue() : null;
    }
    try {
      return new BigDecimal(Text.cut(requireNonNullElse(Nodes.text(value), ""), 100));
    } catch (NumberFormatException e) {
      throw new UnreadableException("expected a number such as 1249.5");
    }
  }

  /**
   * Reads a user's own field: a number or boolean as it is, a list as names, anything else as text.
   */
  @Nullable Object custom(JsonNode raw) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (value.isNumber() && !Double.isFinite(value.doubleValue())) {
      throw new UnreadableException("the number is out of range");
    }
    if (value.isNumber() || value.isBoolean()) {
      return Values.of(value);
    }
    return value.isArray() && plain(value) == null ? names(value) : text(value);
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
              fields.has("parent") ? fields.path("parent") : member(fields, "parentPage"));
    }
    return List.copyOf(titles);
  }

  /**
   * Follows a path from an entry's fields, through links. A name after a list is read from each
   * item.
   */
  JsonNode follow(JsonNode fields, FieldPath path) {
    if (fields.has(path.text())) {
      return fields.path(path.text());
    }
    JsonNode value = fields;
    for (FieldPath.Step step : path.steps()) {
      String name = step.name();
      JsonNode from = value.isArray() ? value : dialect.unwrap(value);
      if (name == null) {
        value = dialect.unwrap(from).path(step.index());
      } else {
        // A path may also spell out the wrapper, as in slug.current.
        JsonNode next = child(from, name);
        value = next.isMissingNode() ? value.path(name) : next;
      }
    }
    return value;
  }

  private JsonNode child(JsonNode parent, String name) {
    if (parent.isArray()) {
      ArrayNode children = JsonNodeFactory.instance.arrayNode();
      for (JsonNode item : dialect.unwrap(parent)) {
        JsonNode child = child(dialect.unwrap(item), name);
        if (!Nodes.isEmpty(child)) {
          children.add(child);
        }
      }
      return children;
    }
    JsonNode child = member(fieldsOf(parent), name);
    return child.isMissingNode() ? member(parent, name) : child;
  }

  private JsonNode fieldsOf(JsonNode value) {
    Entry link = dialect.link(value);
    return link == null ? value : link.fields();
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
            .map(key -> plain(member(fields, key)))
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return parts.isEmpty() ? title(fields) : parts;
  }

  private @Nullable String firstPlain(JsonNode fields, List<String> keys) {
    if (fields.isEmpty()) {
      return null;
    }
    for (String key : keys) {
      String text = plain(fields.path(key));
      if (text != null) {
        return text;
      }
    }
    return keys.stream()
        .map(key -> plain(member(fields, key)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Reads text or rich text. It follows no link, so a cycle cannot catch it. */
  private @Nullable String plain(JsonNode raw) {
    JsonNode value = dialect.unwrap(raw);
    if (!value.isContainerNode()) {
      return Nodes.text(value);
    }
    PlainText rich = new PlainText();
    return dialect.richText(value, rich) ? rich.result() : null;
  }

  /** Finds a member by its name in any spelling. */
  private static JsonNode member(JsonNode object, String name) {
    if (object.has(name) || !object.isObject()) {
      return object.path(name);
    }
    String folded = Names.fold(name);
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (Names.fold(member.getKey()).equals(folded)) {
        return member.getValue();
      }
    }
    return MissingNode.getInstance();
  }
}
