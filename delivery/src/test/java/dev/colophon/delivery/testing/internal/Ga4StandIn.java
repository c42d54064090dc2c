package dev.colophon.delivery.testing.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;

/** GA4's Measurement Protocol. Like Google, it answers 2xx to what it does not record. */
public final class Ga4StandIn extends StandIn {
  public static final String MEASUREMENT_ID = "G-TEST123456";
  public static final String API_SECRET = "ga4-api-secret";

  private static final String NAME = "(?!ga_|google_|firebase_)[A-Za-z][A-Za-z0-9_]{0,39}";
  private static final Map<String, Integer> LONGER =
      Map.of("page_title", 300, "page_referrer", 420, "page_location", 1000);
  private static final Set<String> FIELDS =
      Set.of(
          "client_id",
          "user_id",
          "timestamp_micros",
          "user_properties",
          "user_data",
          "consent",
          "user_location",
          "ip_override",
          "device",
          "user_agent",
          "validation_behavior",
          "events");

  public Ga4StandIn() {
    listenAt("/mp/collect");
  }

  /** Starts a destination that sends here. */
  public Ga4.Builder destination() {
    return Ga4.builder(MEASUREMENT_ID, API_SECRET).endpoint(url());
  }

  @Override
  protected void answer(HttpExchange exchange, JsonNode body, int bytes) throws IOException {
    try {
      rule(hasQuery(exchange, "measurement_id=" + MEASUREMENT_ID), "the measurement id");
      rule(hasQuery(exchange, "api_secret=" + API_SECRET), "the API secret");
      rule(
          "application/json".equals(exchange.getRequestHeaders().getFirst("Content-Type")), "JSON");
      rule(bytes < 130_000, "under 130 kB");
      check(body);
      body.path("events").forEach(this::recordEvent);
    } catch (Violation violation) {
      recordViolation(violation);
    }
    Loopback.reply(exchange, 204, "text/plain", "");
  }

  private static void check(JsonNode body) {
    body.forEachEntry((field, value) -> rule(FIELDS.contains(field), "the field " + field));
    rule(body.path("client_id").asText().matches("[1-9]\\d*\\.[1-9]\\d*"), "a client id");
    rule(!body.has("user_data") || body.has("user_id"), "user_data needs user_id");
    rule(body.path("user_properties").size() <= 25, "25 user properties");
    body.path("consent")
        .forEach(state -> rule(state.asText().matches("GRANTED|DENIED"), "consent"));
    rule(!body.path("events").isEmpty() && body.path("events").size() <= 25, "1 to 25 events");
    for (JsonNode event : body.path("events")) {
      Duration age =
          Duration.between(
              Instant.ofEpochMilli(event.path("timestamp_micros").asLong() / 1000), Instant.now());
      rule(!age.isNegative() && age.toHours() < 72, "a time in the last 72 hours");
      rule(event.path("name").asText().matches(NAME), "the event's name");
      JsonNode params = event.path("params");
      rule(params.size() <= 25, "25 parameters");
      rule(params.path("items").size() <= 200, "200 items");
      rule(
          !event.path("name").asText().equals("purchase")
              || !params.path("transaction_id").asText().isEmpty(),
          "a transaction id");
      checkParams(params);
      params.path("items").forEach(Ga4StandIn::checkParams);
    }
  }

  private static void checkParams(JsonNode params) {
    params.forEachEntry(
        (name, value) -> {
          rule(name.matches(NAME), "the name " + name);
          rule(value.isValueNode() || name.equals("items"), "a plain value for " + name);
          rule(value.asText().length() <= LONGER.getOrDefault(name, 100), "the length of " + name);
        });
  }
}
