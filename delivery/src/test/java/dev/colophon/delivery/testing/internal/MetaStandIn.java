package dev.colophon.delivery.testing.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import dev.colophon.delivery.destination.Meta;
import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Meta's Conversions API. One invalid event fails its whole request. */
public final class MetaStandIn extends StandIn {
  public static final String PIXEL_ID = "123456789012345";
  public static final String ACCESS_TOKEN = "meta-access-token";

  private static final List<String> HASHED =
      List.of("em", "ph", "fn", "ln", "ct", "st", "zp", "country", "db", "ge", "external_id");
  private static final String SOURCES =
      "website|app|email|phone_call|chat|physical_store|system_generated|business_messaging|other";

  private final Set<String> unwanted = ConcurrentHashMap.newKeySet();

  public MetaStandIn() {
    listenAt("/v26.0/" + PIXEL_ID + "/events");
  }

  /** Starts a destination that sends here. */
  public Meta.Builder destination() {
    return Meta.builder(PIXEL_ID, ACCESS_TOKEN).endpoint(url());
  }

  /** Takes this event as invalid from now on. */
  public void refuse(String eventId) {
    unwanted.add(eventId);
  }

  public List<String> eventIds() {
    return events().stream().map(event -> event.path("event_id").asText()).toList();
  }

  /** Words an error as Meta does, which can quote the token. */
  public static String error(int code, int subcode) {
    return "{\"error\":{\"message\":\"About "
        + ACCESS_TOKEN
        + "\",\"type\":\"OAuthException\",\"code\":"
        + code
        + (subcode == 0 ? "" : ",\"error_subcode\":" + subcode)
        + "}}";
  }

  @Override
  protected void answer(HttpExchange exchange, JsonNode body, int bytes) throws IOException {
    if (!hasQuery(exchange, "access_token=" + ACCESS_TOKEN)) {
      Loopback.reply(exchange, 400, "application/json", error(190, 0));
      return;
    }
    JsonNode data = body.path("data");
    try {
      rule(!data.isEmpty() && data.size() <= 1000, "1 to 1,000 events");
      data.forEach(this::check);
    } catch (Violation violation) {
      recordViolation(violation);
      Loopback.reply(exchange, 400, "application/json", error(100, 0));
      return;
    }
    data.forEach(this::recordEvent);
    Loopback.reply(exchange, 200, "application/json", "{\"events_received\":" + data.size() + "}");
  }

  private void check(JsonNode event) {
    JsonNode user = event.path("user_data");
    JsonNode custom = event.path("custom_data");
    Duration age =
        Duration.between(Instant.ofEpochSecond(event.path("event_time").asLong()), Instant.now());
    String source = event.path("action_source").asText();
    rule(!unwanted.contains(event.path("event_id").asText()), "an event that is refused");
    rule(event.path("event_name").asText().matches(".{1,50}"), "a name");
    rule(
        !age.isNegative() && age.toDays() < (source.equals("physical_store") ? 62 : 7),
        "a recent time");
    rule(source.matches(SOURCES), "an action source");
    rule(
        !source.equals("website")
            || (event.has("event_source_url") && user.has("client_user_agent")),
        "a browser");
    rule(
        Stream.of("em", "ph", "external_id", "fbp", "fbc", "client_ip_address").anyMatch(user::has),
        "a match key");
    HASHED.forEach(
        key ->
            rule(
                !user.has(key) || user.path(key).asText().matches("[0-9a-f]{64}"),
                "a hash in " + key));
    rule(
        custom.path("content_type").asText("product").matches("product|product_group"),
        "a content type");
    custom
        .path("contents")
        .forEach(item -> rule(item.has("id") && item.has("quantity"), "an item's id and quantity"));
    rule(
        !event.path("event_name").asText().equals("Purchase")
            || (custom.path("value").isNumber() && custom.has("currency")),
        "a purchase's value");
  }
}
