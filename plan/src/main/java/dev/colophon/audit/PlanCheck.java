package dev.colophon.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.audit.Step.Kind;
import dev.colophon.event.Event;
import dev.colophon.internal.Names;
import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import dev.colophon.internal.plan.Outline.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns each push and call back into an event, and checks that against the site's plan. */
final class PlanCheck {
  private final Outline outline;
  private final Set<String> layoutEvents = new HashSet<>();
  private final Map<String, Message> byEvent = new HashMap<>();
  private final Map<String, Message> byName = new HashMap<>();

  PlanCheck(Outline outline) {
    this.outline = outline;
    for (Message message : outline.messages()) {
      if (message.when() == Outline.When.ON_EVENT) {
        byEvent.put(message.event(), message);
        byName.put(message.name(), message);
      } else {
        layoutEvents.addAll(message.events());
      }
    }
  }

  void run(Scan scan) {
    for (Step step : scan.steps()) {
      faults(step).forEach(fault -> scan.report(Rule.OFF_PLAN, step.line(), fault));
    }
  }

  private List<String> faults(Step step) {
    if (step.kind() == Kind.TRACK) {
      return check(step, step.text(0), step.object(1));
    }
    if (step.isGtag("event")
        && !Ga4Check.isForAds(step)
        && !step.text(1).matches("page_view|content_view")) {
      return check(step, step.text(1), step.object(2));
    }
    String event = step.event();
    if (event.startsWith("gtm.") || layoutEvents.contains(event)) {
      return List.of();
    }
    Message message = byEvent.get(event);
    return message == null ? check(step, event, Map.of()) : checkPush(step, message);
  }

  private List<String> checkPush(Step step, Message message) {
    Map<String, Field> fields = new LinkedHashMap<>();
    message.fields().forEach(field -> fields.put(field.path(), field));
    Map<String, @Nullable Object> params = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    leaves(step.object(0), fields.keySet())
        .forEach(
            (path, value) -> {
              String key = path.substring(path.indexOf('.') + 1);
              Field field = fields.get(path);
              if (field != null) {
                params.put(requireNonNullElse(field.param(), key), value);
              } else if (key.equals(Code.MORE_KEYS)
                  || (path.equals(key) && !hasParam(message, key))) {
                params.put(key, value);
              } else if (!isOfPage(path)) {
                // A parameter at another path than the plan's is one that the container does not
                // read.
                faults.add(message.name() + ": " + Names.unknown("key", path, fields.keySet()));
              }
            });
    faults.addAll(check(step, message.name(), params));
    return faults;
  }

  /** Opens the groups that the plan has paths into. */
  private static Map<String, @Nullable Object> leaves(Map<?, ?> push, Set<String> paths) {
    Map<String, @Nullable Object> leaves = new LinkedHashMap<>();
    push.forEach(
        (key, value) -> {
          boolean isGroup = paths.stream().anyMatch(path -> path.startsWith(key + "."));
          if (isGroup && value instanceof Map<?, ?> group) {
            group.forEach((name, member) -> leaves.put(key + "." + name, member));
          } else if (value != null) {
            leaves.put(
                isGroup && DataLayer.UNKNOWN.equals(value) ? Code.MORE_KEYS : key.toString(),
                value);
          }
        });
    return leaves;
  }

  private static boolean hasParam(Message message, String name) {
    return message.fields().stream().anyMatch(field -> name.equals(field.param()));
  }

  /** An event's group carries on what the page has put there. */
  private boolean isOfPage(String path) {
    return outline.messages().stream()
        .filter(message -> message.when() != Outline.When.ON_EVENT)
        .flatMap(message -> message.fields().stream())
        .anyMatch(field -> field.path().equals(path) || field.path().startsWith(path + "."));
  }

  private List<String> check(Step step, String name, Map<?, ?> params) {
    if (name.isBlank()) {
      return List.of();
    }
    // What cannot be read is taken to be right, so the plan's own example stands in for it.
    boolean hasMore =
        params.containsKey(Code.MORE_KEYS) || step.values().contains(DataLayer.UNKNOWN);
    Event event = Event.of(name);
    for (Map.Entry<?, ?> param : params.entrySet()) {
      String key = param.getKey().toString();
      if (!Ga4Check.CONTROLS.contains(key)
          && outline.stamps().stream()
              .noneMatch(stamp -> stamp.path().equals(key) && !isParam(name, key))) {
        event = event.with(key, shallow(param.getValue(), 3));
      }
    }
    Message message = byName.get(name);
    for (Field field : message == null ? List.<Field>of() : message.fields()) {
      String param = requireNonNull(field.param());
      if (params.containsKey(param) ? !Code.isLiteral(params.get(param)) : hasMore) {
        event = event.with(param, field.example());
      }
    }
    return outline.plan().check(event);
  }

  private boolean isParam(String event, String name) {
    Message message = byName.get(event);
    return message != null && hasParam(message, name);
  }

  /** Nothing in a plan nests deeper than an item, and an event refuses what nests very deep. */
  private static @Nullable Object shallow(@Nullable Object value, int levels) {
    if (value instanceof List<?> list) {
      return levels == 0
          ? List.of()
          : list.stream().map(item -> shallow(item, levels - 1)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, member) -> copy.put(key, levels == 0 ? null : shallow(member, levels - 1)));
      return copy;
    }
    return value;
  }
}
