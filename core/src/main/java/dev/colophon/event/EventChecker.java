package dev.colophon.event;

import dev.colophon.internal.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares events with a plan's definitions. */
final class EventChecker {
  /** Colophon makes this one itself, from a webhook. */
  private static final String EDITORS_CHANGE = "content_event";

  /** What GA4 understands on any event, and what joins an event to its content. */
  private static final Set<String> ON_ANY_EVENT =
      Set.of(
          "content_id",
          "content_type",
          "debug_mode",
          "engagement_time_msec",
          "page_location",
          "page_referrer",
          "page_title",
          "session_id",
          "user_id");

  private final Map<String, Map<String, Param<?>>> paramsByEvent = new LinkedHashMap<>();
  private final List<Param<?>> itemParams = new ArrayList<>();

  EventChecker(Map<String, EventType> events, List<Dimension<?>> dimensions) {
    Map<String, Param<?>> shared = new LinkedHashMap<>();
    for (Dimension<?> dimension : dimensions) {
      if (dimension.scope() == Dimension.Scope.ITEM) {
        itemParams.add(dimension.param());
      } else {
        shared.put(dimension.param().name(), dimension.param());
      }
    }
    for (EventType type : events.values()) {
      Map<String, Param<?>> params = new LinkedHashMap<>(shared);
      type.params().forEach(param -> params.put(param.name(), param));
      paramsByEvent.put(type.name(), params);
    }
  }

  List<String> check(Event event) {
    if (event.name().equals(EDITORS_CHANGE)) {
      return List.of();
    }
    Map<String, Param<?>> params = paramsByEvent.get(event.name());
    if (params == null) {
      return List.of(Names.unknown("event", event.name(), paramsByEvent.keySet()));
    }
    Set<String> faults = new LinkedHashSet<>();
    checkValues(params.values(), event.params(), faults);
    for (String name : event.params().keySet()) {
      if (!params.containsKey(name) && !ON_ANY_EVENT.contains(name)) {
        faults.add(Names.unknown("parameter", name, params.keySet()));
      }
    }
    if (event.params().get(Params.ITEMS.name()) instanceof List<?> items) {
      for (Object item : items) {
        if (item instanceof Map<?, ?> values) {
          checkValues(itemParams, values, faults);
        }
      }
    }
    return faults.stream().map(fault -> event.name() + ": " + fault).toList();
  }

  private static void checkValues(
      Collection<Param<?>> params, Map<?, ?> values, Set<String> faults) {
    for (Param<?> param : params) {
      Object value = values.get(param.name());
      if (value == null) {
        if (param.isRequired()) {
          faults.add(param + " is required");
        }
      } else if (!fits(param.kind(), value)) {
        faults.add(param + " must be " + describe(param.kind()));
      } else if (!isAllowed(param, value)) {
        faults.add(
            param
                + " must be one of "
                + param.allowedValues().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", ")));
      }
    }
  }

  static boolean fits(Param.Kind kind, Object value) {
    return switch (kind) {
      case TEXT -> value instanceof String;
      case INTEGER -> value instanceof Number number && number.doubleValue() % 1 == 0;
      case DECIMAL -> value instanceof Number;
      case BOOLEAN -> value instanceof Boolean;
      // Flat forms have joined the list already.
      case TEXT_LIST -> value instanceof String || isListOf(String.class, value);
      case ITEMS -> isListOf(Map.class, value);
    };
  }

  static String describe(Param.Kind kind) {
    return switch (kind) {
      case TEXT -> "text";
      case INTEGER -> "a whole number";
      case DECIMAL -> "a number";
      case BOOLEAN -> "true or false";
      case TEXT_LIST -> "a list of text";
      case ITEMS -> "a list of items";
    };
  }

  private static boolean isListOf(Class<?> type, Object value) {
    return value instanceof List<?> list && list.stream().allMatch(type::isInstance);
  }

  private static boolean isAllowed(Param<?> param, Object value) {
    List<Object> allowed = param.allowedValues();
    if (allowed.isEmpty()) {
      return true;
    }
    if (param.kind() == Param.Kind.TEXT_LIST) {
      return allowed.containsAll(
          value instanceof List<?> list ? list : List.of(value.toString().split(",", -1)));
    }
    return value instanceof Number number
        ? allowed.stream().anyMatch(each -> ((Number) each).doubleValue() == number.doubleValue())
        : allowed.contains(value);
  }
}
