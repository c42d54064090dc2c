package dev.colophon.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One event as a {@link Collector} received it. Immutable. */
public final class Hit {
  private final String name;
  private final Map<String, Object> params;
  private final Map<String, Object> context;

  private Hit(String name, JsonNode params, Map<String, Object> context) {
    this.name = name;
    this.params = plain(params, "");
    this.context = context;
  }

  /** Reads a request of GA4's Measurement Protocol or of Meta's Conversions API. */
  static List<Hit> allOf(JsonNode body) {
    return Stream.concat(
            body.path("events")
                .valueStream()
                .map(
                    event ->
                        new Hit(
                            event.path("name").asText(),
                            event.path("params"),
                            plain(body, "events"))),
            body.path("data")
                .valueStream()
                .map(
                    event ->
                        new Hit(
                            event.path("event_name").asText(),
                            event.path("custom_data"),
                            plain(event, "custom_data"))))
        .toList();
  }

  /** Returns the name as the vendor spells it. */
  public String name() {
    return name;
  }

  /** Returns GA4's {@code params}, or Meta's {@code custom_data}. */
  public Map<String, Object> params() {
    return params;
  }

  /** Returns the rest, such as GA4's {@code client_id} or Meta's {@code user_data}. */
  public Map<String, Object> context() {
    return context;
  }

  @Override
  public String toString() {
    return name + " " + params;
  }

  private static Map<String, Object> plain(JsonNode object, String leftOut) {
    Values.Sparse values = Values.sparse();
    object.properties().stream()
        .filter(each -> !each.getKey().equals(leftOut))
        .forEach(each -> values.put(each.getKey(), Values.of(each.getValue())));
    return Values.copyOf(values.map());
  }
}
