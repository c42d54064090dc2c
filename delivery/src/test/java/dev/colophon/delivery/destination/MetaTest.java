package dev.colophon.delivery.destination;

import static dev.colophon.delivery.destination.Payloads.event;
import static dev.colophon.delivery.destination.Payloads.json;
import static dev.colophon.delivery.destination.Payloads.payload;
import static dev.colophon.delivery.destination.Payloads.refusal;
import static dev.colophon.delivery.destination.Payloads.sha256;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentKey;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import dev.colophon.event.ActionSource;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Visitor;
import dev.colophon.internal.JsonOutput;
import dev.colophon.page.Colophon;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetaTest {
  private static final Visitor BROWSER =
      Visitor.builder().url("https://shop.example/").ip("203.0.113.7").userAgent("Firefox").build();
  private static final Event PURCHASE =
      event(
          """
          {'name': 'purchase', 'id': 'order-1', 'time': '2026-01-05T10:00:00Z',
           'params': {'transaction_id': '1', 'currency': 'EUR', 'value': 30, 'coupon': 'TEA', 'content_type': 'post',
                      'items': [{'item_id': 'A1', 'item_name': 'Tea', 'item_brand': 'Leaf', 'price': 10, 'quantity': 2}, {'item_name': 'Cup'}]},
           'visitor': {'url': 'https://shop.example/thanks', 'referrer': 'https://shop.example/pay', 'ip': '2001:db8::7', 'userAgent': 'Firefox',
                       'cookies': 'session=private; _fbp=fb.1.1700000000000.42', 'customer': {'email': 'Buyer@Example.com'}}}
          """);

  private final Meta.Builder builder = Meta.builder("123456789012345", "token");
  private final Destination meta = builder.build();

  @Test
  void mapsAPurchase() {
    assertThat(payload(meta, PURCHASE))
        .isEqualTo(
            json(
                """
                {'event_name': 'Purchase', 'event_time': 1767607200, 'event_id': 'order-1', 'action_source': 'website',
                 'event_source_url': 'https://shop.example/thanks', 'referrer_url': 'https://shop.example/pay',
                 'user_data': {'em': '6a6c26195c3682faa816966af789717c3bfa834eee6c599d667d2b3429c27cfd',
                               'client_ip_address': '2001:db8::7', 'client_user_agent': 'Firefox', 'fbp': 'fb.1.1700000000000.42'},
                 'custom_data': {'order_id': '1', 'currency': 'EUR', 'value': 30, 'coupon': 'TEA', 'num_items': 3,
                                 'content_type': 'product', 'content_ids': ['A1', 'Cup'],
                                 'contents': [{'id': 'A1', 'quantity': 2, 'item_price': 10, 'title': 'Tea', 'brand': 'Leaf'},
                                              {'id': 'Cup', 'quantity': 1, 'title': 'Cup'}]}}
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "em|email|`\u202fINFO+x@Example.com\u00a0`||info+x@example.com",
        "em|email|@example.com||",
        "ph|phone|(202) 555-0143 ext. 12|USA|12025550143",
        "ph|phone|1 202 555 0143|ca|12025550143",
        "ph|phone|030 23125 000|Germany|493023125000",
        "ph|phone|02 1234 5678|it|390212345678",
        "ph|phone|44 20 7946 0000|gb|442079460000",
        "ph|phone|8 495 123-45-67|ru|74951234567",
        "ph|phone|tel: +41 (0)44 668 18 00|us|41446681800",
        "ph|phone|٠٠٢٠ ٢ ٢٣٤٥ ٦٧٨٩||20223456789",
        "ph|phone|000|us|",
        "fn|firstName|ZOE\u0308-IRIS||zoëiris",
        "ln|lastName|D’Arcy||darcy",
        "ct|city|Saint-Étienne du Mont||saintétiennedumont",
        "st|region|West Virginia|us|wv",
        "st|region|US-WA|us|wa",
        "st|region|Atlantis|us|",
        "st|region|Washington|gb|washington",
        "zp|postalCode|20500-0003||20500",
        "zp|postalCode|SW1A 2AA|gb|sw1a2aa",
        "country|country|The Netherlands||nl",
        "country|country|Côte d'Ivoire||ci",
        "country|country|Bosnia and Herzegovina||ba",
        "country|country|AND||ad",
        "country|country|ZZ||",
        "db|birthDate|1990-7-4||19900704",
        "db|birthDate|25/12/1990||19901225",
        "db|birthDate|04/07/1990||",
        "db|birthDate|1990-02-30||",
        "db|birthDate|2999-01-01||",
        "ge|gender|MALE||m",
        "ge|gender|other||",
        "external_id|externalId|` User-7 `||User-7"
      })
  void normalisesAndHashesEachDetail(
      String key, String field, String given, String country, String normal) {
    Map<String, String> customer = new HashMap<>();
    customer.put("country", country);
    customer.put(field, given);
    Event event =
        Event.fromJson(
            JsonOutput.PLAIN.write(
                Map.of(
                    "name",
                    "login",
                    "visitor",
                    Map.of("ip", "203.0.113.7", "customer", customer))));

    assertThat(payload(meta, event).path("user_data").path(key).textValue())
        .isEqualTo(sha256(normal));
  }

  @Test
  void passesOnAHashAndTakesTheUserIdAsTheExternalId() {
    Customer customer = Customer.builder().email("AB".repeat(32)).build();
    JsonNode user =
        payload(
                meta,
                Event.of("login").by(Visitor.builder().userId("u1").customer(customer).build()))
            .path("user_data");

    assertThat(user)
        .isEqualTo(
            json("{'em': '%s', 'external_id': '%s'}".formatted("ab".repeat(32), sha256("u1"))));
  }

  @ParameterizedTest
  @CsvSource({
    "_fbc=fb.1.1700000000000.Old_1.AQQAAQMC,,fb.1.1700000000000.Old_1.AQQAAQMC",
    "_fbc=fb.1.1700000000000.Old_1.AQ,?fbclid=Old_1,fb.1.1700000000000.Old_1.AQ",
    "_fbc=fb.1.1700000000000.Old_1,?a=1&fbclid=New-2#top,fb.1.1767607200000.New-2",
    "_fbc=Old_1; _fbp=nonsense,?notfbclid=1,"
  })
  void keepsTheClickCookieUnlessTheAddressHasANewerClick(String cookies, String query, String fbc) {
    Visitor visitor =
        BROWSER.toBuilder()
            .cookies(cookies)
            .url("https://shop.example/" + requireNonNullElse(query, ""))
            .build();
    JsonNode user = payload(meta, PURCHASE.by(visitor)).path("user_data");

    assertThat(user.path("fbc").textValue()).isEqualTo(fbc);
    assertThat(user.has("fbp")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"US-CA,1,1000", "us-nj,1,1010", "US,0,0", ",0,0"})
  void asksForLimitedDataUseInEachEvent(String region, int country, int state) {
    JsonNode body =
        payload(
            builder.limitedDataUse(true).build(),
            PURCHASE.by(BROWSER.toBuilder().region(region).build()));

    assertThat(body.path("data_processing_options")).isEqualTo(json("['LDU']"));
    assertThat(body.path("data_processing_options_country").asInt(-1)).isEqualTo(country);
    assertThat(body.path("data_processing_options_state").asInt(-1)).isEqualTo(state);
  }

  @Test
  void reportsTheMatchKeysThatAnEventLacks() {
    assertThat(Meta.missingMatchKeys(PURCHASE))
        .startsWith("ph", "fbc", "external_id")
        .doesNotContain("em", "fbp");
    assertThat(meta.prepare(PURCHASE, Consent.granted()).notes().get(0))
        .startsWith("lacks the match keys ph, fbc");
  }

  @Test
  void refusesWhatWouldFailARequest() {
    assertThat(refusal(meta, PURCHASE.with("value", null))).contains("value and a currency");
    assertThat(refusal(meta, PURCHASE.by(BROWSER.toBuilder().userAgent(null).build())))
        .contains("userAgent");
    assertThat(refusal(meta, PURCHASE.by(BROWSER.toBuilder().ip("unknown").build())))
        .contains("too little");
    assertThat(refusal(meta, Event.of("n".repeat(51)).by(BROWSER))).contains("50");
    assertThat(refusal(meta, PURCHASE.with("note", "n".repeat(500_000)))).contains("500 kB");
  }

  @Test
  void followsConsentAndTakesNoEditorsChange() {
    assertThat(meta.prepare(PURCHASE, Consent.granted().deny(ConsentKey.AD_STORAGE)).reason())
        .isEqualTo("consent");
    assertThat(meta.prepare(PURCHASE, Consent.granted().deny(ConsentKey.AD_USER_DATA)).reason())
        .isEqualTo("consent");
    assertThat(meta.prepare(Event.of("content_event").by(BROWSER), Consent.granted()).reason())
        .isEqualTo("not_applicable");
    assertThat(
            payload(
                    meta,
                    PURCHASE.withConsent(Consent.granted().deny(ConsentKey.AD_PERSONALIZATION)))
                .path("opt_out")
                .asBoolean())
        .isTrue();
  }

  @Test
  void givesAnEventInAStoreLongerToArrive() {
    Instant web = meta.prepare(PURCHASE, Consent.granted()).expiresAt();
    Instant store =
        meta.prepare(PURCHASE.withActionSource(ActionSource.PHYSICAL_STORE), Consent.granted())
            .expiresAt();

    assertThat(web)
        .isBetween(
            PURCHASE.time().plus(Duration.ofDays(6)), PURCHASE.time().plus(Duration.ofDays(7)));
    assertThat(Duration.between(web, store)).hasDays(55);
  }

  @Test
  void givesThePixelAndTheServerOneIdAndName() {
    Event signUp = Events.signUp("email").by(BROWSER);
    JsonNode sent = payload(meta, signUp);

    assertThat(
            Colophon.builder().pixel("123456789012345").build().page().push(signUp).render().head())
        .contains(sent.path("event_id").toString(), sent.path("event_name").asText());
  }

  @Test
  void sendsTheTestEventCode() throws InterruptedException {
    try (MetaStandIn standIn = new MetaStandIn()) {
      Destination testing = standIn.destination().testEventCode("TEST1").build();

      testing.send(List.of(payload(testing, PURCHASE.at(Instant.now())).toString()));

      assertThat(standIn.eventIds()).containsExactly("order-1");
      assertThat(standIn.requests().get(0).path("test_event_code").asText()).isEqualTo("TEST1");
    }
  }

  @Test
  void givesAServerContainerGa4sFormAndMetasKeysUnderConsent() {
    Destination container = ServerGtm.builder("https://tags.example").limitedDataUse(true).build();
    Event event = PURCHASE.with("x-fb-cd-status", "paid");
    JsonNode params = payload(container, event).at("/events/0/params");
    JsonNode withoutAds =
        payload(container, event.withConsent(Consent.granted().deny(ConsentKey.AD_STORAGE)));

    assertThat(params.path("transaction_id").asText()).isEqualTo("1");
    assertThat(params.path("event_id").asText()).isEqualTo("order-1");
    assertThat(params.path("x-fb-ud-em").asText()).isEqualTo(sha256("buyer@example.com"));
    assertThat(params.path("x-fb-ck-fbp").asText()).isEqualTo("fb.1.1700000000000.42");
    assertThat(params.path("x-fb-cd-content_ids")).isEqualTo(json("['A1', 'Cup']"));
    assertThat(params.path("x-fb-cd-status").asText()).isEqualTo("paid");
    assertThat(params.path("data_processing_options")).isEqualTo(json("['LDU']"));
    assertThat(withoutAds.toString()).contains("order-1").doesNotContain("x-fb-");
    assertThat(payload(Ga4.of("G-TEST123456", "secret"), event).toString()).doesNotContain("x-fb-");
  }
}
