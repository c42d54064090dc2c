package dev.colophon.page;

import dev.colophon.event.Event;
import dev.colophon.event.EventType;
import dev.colophon.internal.Names;
import dev.colophon.internal.event.FlatParams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spells an event as a layout's pushes. The runtime's {@code events.js} does the same for the
 * browser's events.
 */
final class EventSpelling {
  private static final Set<String> GTM_KEYS =
      Set.of("event", "eventCallback", "eventTimeout", "_clear");

  private final Layout layout;

  private final Map<String, EventType> types;

  EventSpelling(Layout layout, Map<String, EventType> types) {
    this.layout = layout;
    this.types = types;
  }

  /** Tells whether GTM would take a key as an order, or as a path into other values. */
  static boolean isReserved(String key) {
    return GTM_KEYS.contains(key) || key.contains(".");
  }

  /**
   * Returns the resets that the event needs, and then its own push. GTM merges every push into one
   * model, so without them an event would inherit what it leaves out from the one before.
   *
   * @param previous the push of the event before
   * @param pageValues what the page's own pushes set, which an event must not take away
   */
  List<Map<String, @Nullable Object>> pushes(
      Event event,
      @Nullable String id,
      Map<String, @Nullable Object> previous,
      Map<String, @Nullable Object> pageValues) {
    Map<String, @Nullable Object> message = message(event, pageValues);
    if (id != null) {
      message.put("event_id", id);
    }
    layout
        .eventKeys()
        .forEach(
            (usual, own) -> {
              if (message.containsKey(usual)) {
                message.put(own, message.remove(usual));
              }
            });
    Map<String, @Nullable Object> stale = new LinkedHashMap<>();
    previous.forEach(
        (key, value) -> {
          if (!message.containsKey(key) && !(value instanceof Map)) {
            stale.put(key, pageValues.get(key));
          }
        });
    Map<String, @Nullable Object> merging = new LinkedHashMap<>();
    message.forEach(
        (key, value) -> {
          if (value instanceof Map || value instanceof List) {
            merging.put(key, null);
          }
        });
    return Stream.of(stale, merging, message).filter(push -> !push.isEmpty()).toList();
  }

  private Map<String, @Nullable Object> message(
      Event event, Map<String, @Nullable Object> pageValues) {
    Layout.Rename rename = layout.renames().get(event.name());
    String ownGroup =
        event.type().group() != null
            ? event.type().group()
            : types.getOrDefault(event.name(), event.type()).group();
    String group = rename == null || ownGroup == null ? ownGroup : rename.group();
    boolean ecommerce = EventType.ECOMMERCE.equals(group);
    Map<String, @Nullable Object> message = new LinkedHashMap<>();
    message.put("event", rename == null ? event.name() : rename.event());
    Map<Object, @Nullable Object> grouped = new LinkedHashMap<>();
    if (group != null && (ecommerce || !layout.hasFlatEvents())) {
      if (pageValues.get(group) instanceof Map<?, ?> ofPage) {
        grouped.putAll(ofPage);
      }
      message.put(group, grouped);
    }
    FlatParams.redacted(event)
        .forEach(
            (name, value) -> {
              String key =
                  ownGroup != null && name.startsWith(ownGroup + "_")
                      ? name.substring(ownGroup.length() + 1)
                      : null;
              if (ecommerce) {
                grouped.put(name, value);
              } else if (key != null && !layout.hasFlatEvents()) {
                grouped.put(Names.camelCase(key), value);
              } else if (!isReserved(name)) {
                message.putIfAbsent(
                    key == null ? name : group + "_" + key,
                    layout.hasFlatEvents() ? FlatParams.flatten(value) : value);
              }
            });
    return message;
  }
}
