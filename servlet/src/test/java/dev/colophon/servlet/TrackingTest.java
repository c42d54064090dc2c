package dev.colophon.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentKey;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Visitor;
import dev.colophon.http.HttpReply;
import dev.colophon.http.HttpTransport;
import dev.colophon.page.Behavior;
import dev.colophon.page.Colophon;
import dev.colophon.page.RuntimeOptions;
import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookRequest;
import jakarta.servlet.ServletContext;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrackingTest extends SiteFixture {
  private final List<Event> tracked = new CopyOnWriteArrayList<>();
  private final List<String> sent = new CopyOnWriteArrayList<>();
  private Tracker tracker;

  @Override
  Container start(Path folder, Consumer<ServletContext> setUp) throws Exception {
    return Container.tomcat(folder, setUp);
  }

  @BeforeEach
  void startTracker() {
    tracked.clear();
    sent.clear();
    HttpTransport google =
        call -> {
          sent.add(call.body());
          return HttpReply.of(204, Map.of(), new byte[0]);
        };
    tracker =
        Tracker.builder()
            .destination(Ga4.builder("G-ABC123XYZ9", "secret").transport(google).build())
            .interceptor(
                event -> {
                  tracked.add(event);
                  return event;
                })
            .build();
  }

  @AfterEach
  void stopTracker() {
    tracker.close();
  }

  @Test
  void aServerEventHasTheRequestsVisitorAndConsent() throws Exception {
    Event event =
        track(
            Visitors.defaults(),
            Events.login("email").by(Visitor.builder().userId("u1").build()),
            "Cookie",
            "colophon_consent=ad_storage:denied; _ga=GA1.1.12.34",
            "Sec-GPC",
            "1",
            "User-Agent",
            "Test",
            "Referer",
            "https://a.example/");

    assertThat(event.visitor())
        .extracting(Visitor::userId, Visitor::gpc, Visitor::userAgent, Visitor::referrer)
        .containsExactly("u1", true, "Test", "https://a.example/");
    assertThat(event.consent()).isEqualTo(Consent.unstated().deny(ConsentKey.AD_STORAGE));
    assertThat(sent).singleElement().asString().contains("\"client_id\":\"12.34\"");
  }

  @ParameterizedTest
  @CsvSource({
    "Sec-Purpose,prefetch;prerender",
    "Purpose,prefetch",
    "X-Sec-Purpose,prefetch",
    "X-Moz,prefetch"
  })
  void aPrefetchSendsNothing(String header, String value) throws Exception {
    assertThat(track(Visitors.defaults(), Events.search("rye"), header, value)).isNull();
  }

  @Test
  void forwardedHeadersFromAStrangerAreNotBelieved() throws Exception {
    Visitor visitor =
        track(
                Visitors.builder().trustedProxy("10.0.0.0/8").regionHeader("Country").build(),
                Events.search("rye"),
                "X-Forwarded-For",
                "203.0.113.7",
                "X-Forwarded-Host",
                "other.example",
                "Country",
                "US")
            .visitor();

    assertThat(visitor.ip()).isEqualTo("127.0.0.1");
    assertThat(visitor.url()).startsWith("http://127.0.0.1:");
    assertThat(visitor.region()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "198.51.100.1, 203.0.113.7, 10.1.2.3 | 203.0.113.7",
        "203.0.113.7:4711 | 203.0.113.7",
        "[2001:db8::7]:4711, fd00::1 | 2001:db8::7",
        "10.0.0.1, 10.0.0.2 | 10.0.0.1",
        "203.0.113.7, unknown |"
      })
  void theClientIsTheLastAddressThatIsNoProxy(String forwarded, String client) throws Exception {
    Visitors visitors =
        Visitors.builder()
            .trustedProxy("127.0.0.1")
            .trustedProxy("10.0.0.0/8")
            .trustedProxy("fd00::/8")
            .regionHeader("Country")
            .build();

    Visitor visitor =
        track(
                visitors,
                Events.search("rye"),
                "X-Forwarded-For",
                forwarded,
                "X-Forwarded-Proto",
                "https",
                "X-Forwarded-Host",
                "shop.example",
                "Country",
                "DE")
            .visitor();

    assertThat(visitor)
        .extracting(Visitor::ip, Visitor::url, Visitor::region)
        .containsExactly(client, "https://shop.example/route", "DE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"proxy.example", "10.0.0.0/33", "10.0.0.256", "10.0.0.0/", ""})
  void aProxyMustBeAnAddressOrARange(String proxy) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Visitors.builder().trustedProxy(proxy))
        .withMessageContaining("is not an IP address");
  }

  @Test
  void aConsentManagerRulesThePageAndTheServer() throws Exception {
    Visitors visitors = Visitors.builder().consentManager(request -> Consent.denied()).build();

    assertThat(track(visitors, Events.search("rye")).consent()).isEqualTo(Consent.denied());
    assertThat(sent).isEmpty();
    assertThat(get("/page").body())
        .contains("\"analytics_storage\":\"denied\"")
        .doesNotContain("<noscript>");
  }

  @Test
  void anOptOutBeatsAConsentManagersGrant() throws Exception {
    Visitors visitors = Visitors.builder().consentManager(request -> Consent.granted()).build();

    assertThat(track(visitors, Events.search("rye"), "Cookie", "colophon_opt_out=1").consent())
        .isEqualTo(Consent.denied());
  }

  @Test
  void aHookThatFailsDeniesAndBreaksNoPage() throws Exception {
    Visitors visitors =
        Visitors.builder()
            .consentManager(
                request -> {
                  throw new IllegalStateException();
                })
            .build();

    assertThat(track(visitors, Events.search("rye")).consent()).isEqualTo(Consent.denied());
    assertThat(
            serve(
                    (request, response) -> {
                      Tracking.of(request)
                          .page(
                              page -> {
                                throw new IllegalStateException();
                              });
                      write(response, PAGE);
                    })
                .body())
        .isEqualTo(PAGE);
  }

  @Test
  void theNonceComesFromTheResponsesPolicy() throws Exception {
    assertThat(
            serve(
                    (request, response) -> {
                      response.setHeader(
                          "Content-Security-Policy",
                          "style-src 'nonce-css'; script-src 'self' 'nonce-a+B/1=='; default-src 'nonce-other'");
                      write(response, PAGE);
                    })
                .body())
        .contains("<script nonce=\"a+B/1==\"")
        .doesNotContain("<script>");
  }

  @Test
  void inCacheableModeAllVisitorsGetTheSamePage() throws Exception {
    filter =
        ColophonFilter.builder(Colophon.builder().gtm("GTM-ABC123").cacheable(true).build())
            .visitors(
                Visitors.builder()
                    .consentManager(
                        request ->
                            request.getHeader("Sec-GPC") == null
                                ? Consent.granted()
                                : Consent.denied())
                    .build())
            .build();
    String first = get("/page").body();
    serve(
        (request, response) ->
            Tracking.of(request).flash(Events.signUp("email").withId("member-7")));

    assertThat(get("/page", "Sec-GPC", "1").body()).isEqualTo(first);
    assertThat(
            serve(
                    (request, response) -> {
                      response.setHeader("Cache-Control", "private");
                      write(response, PAGE);
                    })
                .body())
        .contains("member-7");
  }

  @Test
  void theSessionHoldsNothingOfTheCustomer() throws Exception {
    Visitor member =
        Visitor.builder().customer(Customer.builder().email("reader@example.com").build()).build();

    assertThat(
            serve(
                    (request, response) -> {
                      Tracking.of(request).flash(Events.signUp("email").by(member));
                      for (String name :
                          Collections.list(request.getSession().getAttributeNames())) {
                        response.getWriter().print(request.getSession().getAttribute(name));
                      }
                    })
                .body())
        .contains("sign_up")
        .doesNotContain("reader");
  }

  @Test
  void theRuntimesFileIsServed() throws Exception {
    Colophon colophon =
        Colophon.builder()
            .track(Behavior.CLICKS)
            .runtime(RuntimeOptions.builder().file("/assets/").build())
            .build();
    filter = ColophonFilter.of(colophon);

    HttpResponse<String> file = get(colophon.runtimeFile().url());

    assertThat(file.body()).isEqualTo(colophon.runtimeFile().script());
    assertThat(file.headers().firstValue("Cache-Control").orElseThrow()).contains("immutable");
  }

  @Test
  void theWebhookServletTakesOnlySignedCalls() throws Exception {
    Webhook webhook = Sanity.webhook("a-secret");
    WebhookServlet servlet =
        WebhookServlet.of(
            List.of(WebhookReceiver.builder(webhook, tracker).requestBytes(100).build()));
    routes.put("/webhooks/sanity", servlet::service);
    routes.put("/webhooks/other", servlet::service);
    String body = "{\"_id\":\"rye\",\"_type\":\"post\",\"_rev\":\"1\",\"title\":\"Crème\"}";
    HttpRequest.Builder call =
        request("/webhooks/sanity").POST(HttpRequest.BodyPublishers.ofString(body));

    assertThat(send(call).statusCode()).isEqualTo(401);
    webhook
        .sign(
            WebhookRequest.builder("POST", "/webhooks/sanity")
                .header("sanity-operation", "update")
                .body(body.getBytes(UTF_8))
                .build())
        .headers()
        .forEach(call::header);
    assertThat(send(call).body()).contains("\"stored\":1");
    assertThat(send(call.POST(HttpRequest.BodyPublishers.ofString(body.repeat(3)))).statusCode())
        .isEqualTo(413);
    assertThat(get("/webhooks/sanity").statusCode()).isEqualTo(405);
    assertThat(get("/webhooks/other").statusCode()).isEqualTo(404);
    assertThat(tracked)
        .singleElement()
        .extracting(event -> event.content().title())
        .isEqualTo("Crème");
  }

  private Event track(Visitors visitors, Event event, String... headers) throws Exception {
    filter = ColophonFilter.builder(COLOPHON).tracker(tracker).visitors(visitors).build();
    serve((request, response) -> Tracking.of(request).track(event), headers);
    assertThat(tracker.flush(Duration.ofSeconds(20))).isTrue();
    return tracked.isEmpty() ? null : tracked.get(0);
  }
}
