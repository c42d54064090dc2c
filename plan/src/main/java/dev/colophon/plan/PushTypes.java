package dev.colophon.plan;

import static java.util.Objects.requireNonNull;

import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import dev.colophon.internal.plan.Outline.Message;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the pushes as TypeScript types. */
final class PushTypes {
  private static final String INDENT = "  ";
  private static final String MORE = "[key: string]: unknown;";

  private final StringBuilder out = new StringBuilder();
  private int depth;

  private PushTypes() {}

  static String write(Outline outline) {
    PushTypes types = new PushTypes();
    types.line(
        "// Written by `colophon plan --format typescript`. Change the plan, and not this file.");
    types.line("");
    types.comment("Each push to " + outline.queue() + ", by its event.");
    types.block(
        "export interface Pushes {",
        () -> outline.messages().forEach(message -> types.push(message, outline)),
        "}");
    types.line("");
    types.comment("Clears keys, so that GTM does not merge the next push with the last.");
    types.line("export type Reset = Record<string, null>;");
    types.line("");
    types.line("export type Push = Pushes[keyof Pushes] | Reset;");
    types.line("");
    types.comment("The flat parameters of each event, as colophon.track and gtag take them.");
    types.block(
        "export interface EventParams {",
        () ->
            outline.messages().stream()
                .filter(message -> message.when() == Outline.When.ON_EVENT)
                .forEach(types::params),
        "}");
    return types.out.toString();
  }

  private void push(Message message, Outline outline) {
    comment(message.description());
    block(
        key(message.event()) + ": {",
        () -> {
          line("event: " + union(message.events()) + ";");
          Shape.of(message, outline).members.forEach(this::member);
          if (message.fields().stream().anyMatch(field -> field.path().equals(Shape.SOURCE))) {
            line(MORE);
          } else if (message.when() == Outline.When.ON_EVENT
              || message.when() == Outline.When.ON_NAVIGATION) {
            line("event_id?: string;");
          }
        },
        "};");
  }

  private void params(Message message) {
    block(
        key(message.name()) + ": {",
        () -> message.fields().forEach(field -> value(requireNonNull(field.param()), field)),
        "};");
  }

  private void member(String name, Shape shape) {
    Field field = shape.field;
    if (field != null && shape.members.isEmpty()) {
      value(name, field);
      return;
    }
    block(
        key(name) + (shape.isRequired() ? ": {" : "?: {"),
        () -> {
          shape.members.forEach(this::member);
          if (field != null) {
            line(MORE);
          }
        },
        shape.isList ? "}[];" : "};");
  }

  private void value(String name, Field field) {
    ValueType type = ValueType.of(field);
    String choices = union(ValueType.choices(field));
    comment(field.description());
    line(
        key(name)
            + (field.isRequired() ? ": " : "?: ")
            + (choices.isEmpty()
                ? type.inTypeScript
                : type == ValueType.TEXTS ? "(" + choices + ")[]" : choices)
            + ";");
  }

  private static String union(List<?> values) {
    return values.stream().map(JsonOutput.PLAIN::write).collect(Collectors.joining(" | "));
  }

  private static String key(String name) {
    return name.matches("[A-Za-z]\\w*") ? name : JsonOutput.PLAIN.write(name);
  }

  private void comment(String text) {
    if (!text.isBlank()) {
      line("/** " + text.replaceAll("\\R", " ").replace("*/", "* /").strip() + " */");
    }
  }

  private void block(String start, Runnable body, String end) {
    line(start);
    depth++;
    body.run();
    depth--;
    line(end);
  }

  private void line(String text) {
    out.append(INDENT.repeat(depth)).append(text).append('\n');
  }
}
