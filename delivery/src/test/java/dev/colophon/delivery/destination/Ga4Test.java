package dev.colophon.delivery.destination;

import static dev.colophon.delivery.destination.Payloads.event;
import static dev.colophon.delivery.destination.Payloads.json;
import static dev.colophon.delivery.destination.Payloads.payload;
import static dev.colophon.delivery.destination.Payloads.refusal;
import static dev.colophon.delivery.destination.Payloads.sha256;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentKey;
import dev.colophon.content.Content;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.http.HttpCall;
import dev.colophon.http.HttpReply;
import dev.colophon.testing.internal.Loopback;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ga4Test {
  private final Ga4.Builder builder = Ga4.builder("G-TEST123456", "api-secret");
  private final Destination ga4 = builder.build();

  private JsonNode params(Event event) {
    return payload(ga4, event).at("/events/0/params");
  }

  @Test
  void mapsAWholeEvent() {
    Event event =
        event(
            """
            {'name': 'purchase', 'time': '2026-01-05T10:00:00.123Z',
             'params': {'transaction_id': 1042, 'currency': 'eur', 'value': '49.5', 'items': [{'item_id': 'A1', 'price': 49.5}]},
             'content': {'source': 'sanity', 'id': 'abc', 'type': 'product'},
             'visitor': {'url': 'https://shop.example/thanks?to=buyer@example.com', 'ip': '203.0.113.7', 'userAgent': 'Firefox',
                         'cookies': '_ga=GA1.1.11.22; _ga_TEST123456=GS2.1.s33$o1', 'userId': 'u1', 'properties': {'tier': 'pro'}},
             'consent': {'ad_user_data': 'granted', 'ad_personalization': 'denied'}}
            """);

    assertThat(payload(ga4, event))
        .isEqualTo(
            json(
                """
                {'client_id': '11.22', 'user_id': 'u1', 'user_properties': {'tier': {'value': 'pro'}},
                 'consent': {'ad_user_data': 'GRANTED', 'ad_personalization': 'DENIED'},
                 'ip_override': '203.0.113.7', 'user_agent': 'Firefox',
                 'events': [{'name': 'purchase', 'timestamp_micros': 1767607200123000, 'params': {
                   'transaction_id': '1042', 'currency': 'EUR', 'value': 49.5, 'items': [{'item_id': 'A1', 'price': 49.5}],
                   'session_id': '33', 'engagement_time_msec': 1, 'page_location': 'https://shop.example/thanks?to=[redacted]',
                   'content_id': 'abc', 'content_type': 'product', 'content_source': 'sanity'}}]}
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "_ga=GA1.2-2.5.6; _ga_TEST123456=GS1.1.77.3.1.78.0|5.6|77",
        "_ga=\"GA1.1.own-id\"; _ga_TEST123456=GS2.1.o4%24s77%24t9|own-id|77",
        "_ga=broken; _ga=GA1.1.5.6; _ga_TEST123456=GS2.1.sx$dA-s9; _ga_OTHER=GS2.1.s1|5.6|",
        "my_ga=GA1.1.1.2; _ga=GA1.1; _ga_TEST123456=GS1.1.7x.1||"
      })
  void readsItsCookies(String cookies, String client, String session) {
    Event bare = Event.of("login");
    JsonNode body = payload(ga4, bare.by(Visitor.builder().cookies(cookies).build()));

    assertThat(body.path("client_id").asText())
        .isEqualTo(client != null ? client : payload(ga4, bare).path("client_id").asText());
    assertThat(body.at("/events/0/params/session_id").textValue()).isEqualTo(session);
  }

  @Test
  void derivesAClientIdFromTheUserOrElseTheEventUnlessToldNotTo() {
    Visitor user = Visitor.builder().userId("u1").build();
    Function<Event, String> client = event -> payload(ga4, event).path("client_id").asText();

    assertThat(client.apply(Event.of("login").by(user)))
        .matches("\\d+\\.\\d+")
        .isEqualTo(client.apply(Event.of("share").by(user)));
    assertThat(client.apply(Event.of("login").withId("a")))
        .isNotEqualTo(client.apply(Event.of("login").withId("b")));
    assertThat(
            builder
                .requireClientId(true)
                .build()
                .prepare(Event.of("login"), Consent.granted())
                .reason())
        .isEqualTo("no_client_id");
  }

  @Test
  void hashesUserDataByGooglesRulesAndOnlyWithAUserIdAndConsent() {
    Customer customer =
        Customer.builder()
            .email(" First.Last@GMail.com")
            .phone("020 7946 0958")
            .firstName("Anne-Marie 2")
            .street("1 High St.")
            .city("St. Albans")
            .postalCode("AL1 1AA.")
            .country("United Kingdom")
            .build();
    Visitor anonymous = Visitor.builder().customer(customer).build();
    Event known = Event.of("login").by(anonymous.toBuilder().userId("u1").build());

    assertThat(payload(ga4, known).path("user_data"))
        .isEqualTo(
            json(
                """
                {'sha256_email_address': '%s', 'sha256_phone_number': '%s',
                 'address': [{'sha256_first_name': '%s', 'sha256_street': '%s', 'city': 'st albans', 'postal_code': 'al1 1aa', 'country': 'GB'}]}
                """
                    .formatted(
                        sha256("firstlast@gmail.com"),
                        sha256("+442079460958"),
                        sha256("annemarie"),
                        sha256("1 high st"))));
    assertThat(payload(ga4, Event.of("login").by(anonymous)).has("user_data")).isFalse();
    assertThat(
            payload(ga4, known.withConsent(Consent.granted().deny(ConsentKey.AD_USER_DATA)))
                .has("user_data"))
        .isFalse();
  }

  @Test
  void storesNoAddressThatStandsAsAnIdOrAProperty() {
    Event event =
        event(
            "{'name': 'login', 'visitor': {'userId': 'a@example.com', 'properties': {'contact': 'a@example.com'}}}");

    assertThat(payload(ga4, event).toString()).doesNotContain("example.com");
  }

  @Test
  void sendsTheRegionInPlaceOfTheAddress() {
    Event event = event("{'name': 'login', 'visitor': {'ip': '203.0.113.7', 'region': 'us-ca'}}");
    JsonNode body = payload(builder.sendIp(false).build(), event);

    assertThat(body.has("ip_override")).isFalse();
    assertThat(body.path("user_location"))
        .isEqualTo(json("{'country_id': 'US', 'region_id': 'US-CA'}"));
  }

  @Test
  void cutsValuesAtACodePointAndSaysSo() {
    Event event =
        Event.of("note").with("text", "x".repeat(99) + "🍰").with("page_title", "t".repeat(400));

    assertThat(params(event).path("text").asText()).isEqualTo("x".repeat(99));
    assertThat(params(event).path("page_title").asText()).hasSize(300);
    assertThat(ga4.prepare(event, Consent.granted()).notes())
        .contains("cut text to 100 characters");
    assertThat(
            payload(builder.analytics360(true).build(), event).at("/events/0/params/text").asText())
        .endsWith("🍰");
  }

  @Test
  void cutsSurplusParametersAndItemsButNeverTheMoney() {
    Event event = Event.of("purchase");
    Map<String, Object> item = new LinkedHashMap<>();
    for (int i = 0; i < 30; i++) {
      event = event.with("p" + i, i);
      item.put("c" + i, i);
    }
    item.put("item_id", "A1");
    event =
        event
            .with("transaction_id", "1")
            .with("currency", "EUR")
            .with("value", 1)
            .with("items", Collections.nCopies(201, item));

    JsonNode params = params(event);

    assertThat(params.properties())
        .extracting(Map.Entry::getKey)
        .hasSize(25)
        .contains("p0", "transaction_id", "value", "currency")
        .doesNotContain("p29");
    assertThat(params.path("items"))
        .hasSize(200)
        .allMatch(each -> each.size() == 11 && each.has("item_id"));
  }

  @Test
  void leavesOutAContentFieldWhoseNameItCannotTake() {
    Content content =
        Content.builder("sanity").id("abc").custom("größe", "L").custom("level", "easy").build();

    assertThat(params(Event.of("login").on(content)).toString())
        .contains("content_level")
        .doesNotContain("größe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'name': 'session_start'}|reserved",
        "{'name': 'screen_view'}|reserved",
        "{'name': 'sign-up'}|only letters",
        "{'name': 'a2345678901234567890123456789012345678901'}|longer than 40",
        "{'name': 'login', 'params': {'ga_session_id': 1}}|\"ga_session_id\" is reserved",
        "{'name': 'login', 'params': {'nested': {'a': 1}}}|nested must be text",
        "{'name': 'login', 'visitor': {'properties': {'user_id': 1}}}|\"user_id\" is reserved",
        "{'name': 'login', 'visitor': {'sessionId': 'abc'}}|sessionId",
        "{'name': 'purchase', 'params': {'transaction_id': ''}}|needs a transaction_id",
        "{'name': 'view_item', 'params': {'value': 1}}|needs a currency",
        "{'name': 'view_item', 'params': {'value': '1,5', 'currency': 'EUR'}}|must be a number",
        "{'name': 'view_item', 'params': {'value': 1, 'currency': '€'}}|ISO 4217",
        "{'name': 'view_item', 'params': {'items': [{'price': 1}]}}|items[0] needs"
      })
  void refusesWhatGoogleWouldIgnoreInSilence(String json, String reason) {
    assertThat(refusal(ga4, event(json))).contains(reason);
  }

  @Test
  void refusesAnEventThatFitsNoRequest() {
    assertThat(
            refusal(
                ga4, Event.of("login").by(Visitor.builder().userAgent("é".repeat(70_000)).build())))
        .contains("130 kB");
  }

  @Test
  void sendsToTheEuHostInDebugMode() throws InterruptedException {
    List<HttpCall> calls = new ArrayList<>();
    Destination inEu =
        builder
            .eu(true)
            .debug(true)
            .transport(
                call -> {
                  calls.add(call);
                  return HttpReply.of(204, Map.of(), new byte[0]);
                })
            .build();

    inEu.send(List.of(payload(inEu, Event.of("login")).toString()));

    assertThat(calls.get(0).url())
        .hasToString(
            "https://region1.google-analytics.com/mp/collect?measurement_id=G-TEST123456&api_secret=api-secret");
    assertThat(calls.get(0).body())
        .contains("\"debug_mode\":true")
        .doesNotContain("validation_behavior");
  }

  @Test
  void reportsWhatTheValidationEndpointFinds() throws InterruptedException {
    try (Loopback google = new Loopback()) {
      google.route(
          "/debug/mp/collect",
          exchange -> {
            boolean strict =
                new String(exchange.getRequestBody().readAllBytes(), UTF_8)
                    .contains("ENFORCE_RECOMMENDATIONS");
            String fault =
                "{'fieldPath': 'events', 'description': 'about u1', 'validationCode': 'NAME_INVALID'}";
            Loopback.reply(
                exchange,
                200,
                "application/json",
                json("{'validationMessages': [" + (strict ? fault : "") + "]}").toString());
          });
      Destination validating = builder.endpoint(google.url("")).validate(true).build();

      assertThat(validating.send(List.of(payload(ga4, Event.of("login")).toString())))
          .hasToString("refused: GA4's validation found NAME_INVALID at events");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "example.com",
        "ftp://example.com",
        "https://me:hunter2@example.com",
        "https://exa mple.com/?hunter2"
      })
  void doesNotStartWithABadEndpointOrQuoteIt(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.endpoint(url))
        .withMessageNotContaining("hunter2");
  }
}
