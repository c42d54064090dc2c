package dev.colophon.plan;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import dev.colophon.internal.plan.Outline.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A push, or a part of one, as a tree. Examples, schemas and types are all written from it. */
final class Shape {
  /** The key that has the name of the content's CMS, and so is in no type. */
  static final String SOURCE = "{source}";

  final Map<String, Shape> members = new LinkedHashMap<>();
  boolean isList;

  /** Set if the plan has a value right here. With members too, it is an object that has more. */
  @Nullable Field field;

  /** Returns all that a message can hold, but for its event. */
  static Shape of(Message message, Outline outline) {
    Shape root = of(message.fields().stream());
    // An event's group carries on what the page has put there.
    if (message.when() == Outline.When.ON_EVENT) {
      outline.messages().stream()
          .filter(other -> other.when() != Outline.When.ON_EVENT)
          .flatMap(other -> other.fields().stream())
          .filter(
              each ->
                  each.path().contains(".")
                      && root.members.containsKey(
                          each.path().substring(0, each.path().indexOf('.'))))
          .forEach(root::add);
    }
    outline.stamps().forEach(root::add);
    return root;
  }

  static Shape of(Stream<Field> fields) {
    Shape root = new Shape();
    fields.filter(each -> !each.path().equals(SOURCE)).forEach(root::add);
    return root;
  }

  private void add(Field added) {
    Shape shape = this;
    for (String step : added.path().split("\\.", -1)) {
      shape = shape.members.computeIfAbsent(step.replace("[]", ""), unused -> new Shape());
      shape.isList |= step.endsWith("[]");
    }
    shape.field = shape.field == null ? added : shape.field;
  }

  boolean isRequired() {
    return field != null
        ? field.isRequired()
        : members.values().stream().anyMatch(Shape::isRequired);
  }

  Object example() {
    Object own = field == null ? null : field.example();
    if (members.isEmpty()) {
      return requireNonNullElse(own, "example");
    }
    Map<Object, Object> object = new LinkedHashMap<>(own instanceof Map<?, ?> map ? map : Map.of());
    members.forEach((name, member) -> object.put(name, member.example()));
    return isList ? List.of(object) : object;
  }
}
