package dev.colophon.plan;

import dev.colophon.event.Param;
import dev.colophon.internal.plan.Outline.Field;
import java.util.List;
import java.util.Map;

/** The type of a pushed value, as JSON Schema, TypeScript and an analyst would each say it. */
enum ValueType {
  TEXT("string", "string", "text"),
  INTEGER("integer", "number", "whole number"),
  DECIMAL("number", "number", "number"),
  FLAG("boolean", "boolean", "true or false"),
  TEXTS("array", "string[]", "list of text"),
  OBJECTS("array", "Record<string, unknown>[]", "list of objects"),
  LIST("array", "unknown[]", "list"),
  OBJECT("object", "Record<string, unknown>", "object"),
  ANY("", "unknown", "as in the CMS");

  final String inSchema;
  final String inTypeScript;
  final String inWords;

  ValueType(String inSchema, String inTypeScript, String inWords) {
    this.inSchema = inSchema;
    this.inTypeScript = inTypeScript;
    this.inWords = inWords;
  }

  static ValueType of(Field field) {
    Object example = field.example();
    if (example instanceof List<?> list) {
      Object first = list.isEmpty() ? null : list.get(0);
      return first instanceof String ? TEXTS : first instanceof Map ? OBJECTS : LIST;
    }
    if (example instanceof Number) {
      Param<?> definition = field.definition();
      boolean isWhole =
          definition == null ? example instanceof Integer : definition.kind() == Param.Kind.INTEGER;
      return isWhole ? INTEGER : DECIMAL;
    }
    return example instanceof String
        ? TEXT
        : example instanceof Boolean ? FLAG : example instanceof Map ? OBJECT : ANY;
  }

  /** Returns the values that a field, or each member of it, may hold; none means any. */
  static List<Object> choices(Field field) {
    Param<?> definition = field.definition();
    boolean isJoined =
        definition != null && definition.kind() == Param.Kind.TEXT_LIST && of(field) == TEXT;
    return isJoined ? List.of() : field.allowedValues();
  }
}
