package dev.colophon.plan;

import dev.colophon.internal.Values;
import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import dev.colophon.internal.plan.Outline.Message;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the pushes as a JSON Schema. Groups are closed; a push is not, as GTM adds keys to it. */
final class PushSchema {
  private PushSchema() {}

  static String write(Outline outline) {
    Map<String, Object> definitions = new LinkedHashMap<>();
    outline.messages().forEach(message -> definitions.put(message.event(), push(message, outline)));
    Object gtmsOwn = Map.of("event", Map.of("pattern", "^gtm\\."));
    definitions.put(
        "gtm.other",
        Values.sparse()
            .put("description", "A reset, which has no event, or a push of GTM's own.")
            .put("properties", gtmsOwn)
            .map());
    return PrettyJson.write(
        Values.sparse()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("title", "A push to " + outline.queue())
            .put("type", "object")
            .put(
                "oneOf",
                definitions.keySet().stream()
                    .map(name -> Map.of("$ref", "#/$defs/" + name))
                    .toList())
            .put("$defs", definitions)
            .map());
  }

  private static Object push(Message message, Outline outline) {
    Shape shape = Shape.of(message, outline);
    Map<String, Object> properties =
        new LinkedHashMap<>(Map.of("event", Map.of("enum", message.events())));
    properties.putAll(properties(shape));
    return Values.sparse()
        .put("description", message.description())
        .put("required", Stream.concat(Stream.of("event"), required(shape)).toList())
        .put("properties", properties)
        .map();
  }

  private static Object schema(Shape shape) {
    Field field = shape.field;
    if (field != null && shape.members.isEmpty()) {
      return value(field);
    }
    Object object =
        Values.sparse()
            .put("type", "object")
            .put("required", required(shape).toList())
            .put("properties", properties(shape))
            .put("additionalProperties", field != null)
            .map();
    return shape.isList ? Values.sparse().put("type", "array").put("items", object).map() : object;
  }

  private static Object value(Field field) {
    ValueType type = ValueType.of(field);
    Values.Sparse schema =
        Values.sparse().put("description", field.description()).put("type", type.inSchema);
    return switch (type) {
      case TEXTS ->
          schema
              .put(
                  "items",
                  Values.sparse().put("type", "string").put("enum", ValueType.choices(field)).map())
              .map();
      case OBJECTS -> schema.put("items", Map.of("type", "object")).map();
      default -> schema.put("enum", ValueType.choices(field)).map();
    };
  }

  private static Map<String, Object> properties(Shape shape) {
    Map<String, Object> properties = new LinkedHashMap<>();
    shape.members.forEach((name, member) -> properties.put(name, schema(member)));
    return properties;
  }

  private static Stream<String> required(Shape shape) {
    return shape.members.entrySet().stream()
        .filter(each -> each.getValue().isRequired())
        .map(Map.Entry::getKey);
  }
}
