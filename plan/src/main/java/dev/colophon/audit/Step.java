package dev.colophon.audit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a page does to its tags.
 *
 * @param values the literal arguments, or the id of what is loaded
 * @param sure whether it happens while the page loads, and in its place among the others
 * @param own whether Colophon's own script does it
 */
record Step(Kind kind, int line, List<@Nullable Object> values, boolean sure, boolean own) {
  static final String START = "gtm.js";

  enum Kind {
    /** One message for the queue. */
    PUSH,
    GTAG,
    FBQ,
    GA,
    /** An event by its name and flat parameters: {@code colophon.track}, or marked-up. */
    TRACK,
    LOAD_CONTAINER,
    LOAD_GTAG,
    LOAD_UNIVERSAL,
    /** The queue's name is given to a new array. */
    REPLACE_QUEUE
  }

  static Step of(Kind kind, int line, @Nullable Object value, boolean sure, boolean own) {
    return new Step(kind, line, Collections.singletonList(value), sure, own);
  }

  /** Returns an argument if it is literal text; else nothing. */
  String text(int index) {
    return index < values.size() && values.get(index) instanceof String text ? text : "";
  }

  /** Returns an argument if it is an object; else an empty one. */
  Map<?, ?> object(int index) {
    return index < values.size() && values.get(index) instanceof Map<?, ?> map ? map : Map.of();
  }

  /** Returns the name of a push's event; nothing if it has none that can be read. */
  String event() {
    return kind == Kind.PUSH && object(0).get("event") instanceof String name ? name : "";
  }

  boolean isStart() {
    return event().equals(START);
  }

  boolean isGtag(String command) {
    return kind == Kind.GTAG && text(0).equals(command);
  }
}
