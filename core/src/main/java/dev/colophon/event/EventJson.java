package dev.colophon.event;

import dev.colophon.InputException;
import dev.colophon.consent.Consent;
import dev.colophon.content.Content;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonObject;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The JSON form of {@link Event}. */
final class EventJson {
  private static final List<String> KEYS =
      List.of(
          "name", "id", "time", "to", "actionSource", "params", "content", "visitor", "consent");
  private static final List<String> VISITOR_KEYS =
      List.of(
          "url",
          "referrer",
          "ip",
          "userAgent",
          "cookies",
          "clientId",
          "sessionId",
          "userId",
          "region",
          "gpc",
          "properties",
          "customer");
  private static final List<String> CUSTOMER_KEYS =
      List.of(
          "email",
          "phone",
          "firstName",
          "lastName",
          "street",
          "city",
          "region",
          "postalCode",
          "country",
          "birthDate",
          "gender",
          "externalId");

  private EventJson() {}

  static Map<String, Object> write(Event event) {
    Content content = event.content();
    Visitor visitor = event.visitor();
    return Values.sparse()
        .put("name", event.name())
        .put("id", event.id())
        .put("time", event.time())
        .put("to", event.destinations())
        .put("actionSource", event.actionSource())
        .put("params", event.params())
        .put("content", content == null ? null : content.toMap())
        .put("visitor", visitor == null ? null : visitor.toMap())
        .put("consent", event.consent().toMap())
        .map();
  }

  static Event read(JsonObject json) {
    Event event =
        Event.of(json.only(KEYS).requiredText("name")).to(json.texts("to").toArray(String[]::new));
    String id = Text.orNull(json.text("id"));
    Instant time = json.instant("time");
    event = id == null ? event : event.withId(id);
    event = time == null ? event : event.at(time);
    if (json.has("content")) {
      event = event.on(content(json));
    }
    try {
      JsonObject params = json.object("params");
      for (String name : params.keys()) {
        event = event.with(name, params.value(name));
      }
      if (json.has("actionSource")) {
        event =
            event.withActionSource(
                Checks.oneOf(
                    ActionSource.class, json.requiredText("actionSource"), "actionSource"));
      }
      if (json.has("visitor")) {
        event = event.by(visitor(json.object("visitor").only(VISITOR_KEYS)));
      }
      JsonObject consent = json.object("consent");
      return event.withConsent(
          Consent.of(
              consent.keys().stream()
                  .filter(consent::has)
                  .collect(Collectors.toMap(key -> key, consent::requiredText))));
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private static Content content(JsonObject event) {
    try {
      return Content.fromJson(JsonOutput.PLAIN.write(event.value("content")));
    } catch (InputException e) {
      throw event.refuse("content", String.valueOf(e.getMessage()));
    }
  }

  private static Visitor visitor(JsonObject json) {
    Visitor.Builder visitor =
        Visitor.builder()
            .url(json.text("url"))
            .referrer(json.text("referrer"))
            .ip(json.text("ip"))
            .userAgent(json.text("userAgent"))
            .cookies(json.text("cookies"))
            .clientId(json.text("clientId"))
            .sessionId(json.text("sessionId"))
            .userId(json.text("userId"))
            .region(json.text("region"))
            .gpc(json.flag("gpc"))
            .customer(
                json.has("customer")
                    ? customer(json.object("customer").only(CUSTOMER_KEYS))
                    : null);
    JsonObject properties = json.object("properties");
    properties.keys().forEach(name -> visitor.property(name, properties.value(name)));
    return visitor.build();
  }

  private static Customer customer(JsonObject json) {
    return Customer.builder()
        .email(json.text("email"))
        .phone(json.text("phone"))
        .firstName(json.text("firstName"))
        .lastName(json.text("lastName"))
        .street(json.text("street"))
        .city(json.text("city"))
        .region(json.text("region"))
        .postalCode(json.text("postalCode"))
        .country(json.text("country"))
        .birthDate(json.text("birthDate"))
        .gender(json.text("gender"))
        .externalId(json.text("externalId"))
        .build();
  }
}
