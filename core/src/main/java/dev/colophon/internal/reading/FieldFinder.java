package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.internal.FieldPath;
import dev.colophon.internal.Names;
import java.util.Map;

/** Finds fields by a name in any spelling, or by a path that may lead through links. */
record FieldFinder(Dialect dialect) {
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

  /** Returns the fields of a link's target, or any other value as it is. */
  JsonNode fieldsOf(JsonNode value) {
    Entry link = dialect.link(value);
    return link == null ? value : link.fields();
  }

  /** Finds a member by its name in any spelling. */
  static JsonNode member(JsonNode object, String name) {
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
}
