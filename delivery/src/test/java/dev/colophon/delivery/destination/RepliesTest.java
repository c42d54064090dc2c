package dev.colophon.delivery.destination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.consent.Consent;
import dev.colophon.delivery.destination.Outcome.Kind;
import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.testing.internal.Loopback;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vendors' retry tables, over real HTTP. */
class RepliesTest {
  private final Ga4StandIn google = new Ga4StandIn();
  private final MetaStandIn facebook = new MetaStandIn();

  @AfterEach
  void stop() {
    google.close();
    facebook.close();
  }

  private static Outcome send(Destination destination) throws InterruptedException {
    Event event = Event.of("login").by(Visitor.builder().userId("u1").build());
    Outcome outcome =
        destination.send(List.of(destination.prepare(event, Consent.granted()).payload()));
    assertThat(outcome.reason()).doesNotContain(Ga4StandIn.API_SECRET, MetaStandIn.ACCESS_TOKEN);
    return outcome;
  }

  @ParameterizedTest
  @CsvSource({
    "204,DELIVERED",
    "429,RETRY",
    "503,RETRY",
    "500,UNCERTAIN",
    "504,UNCERTAIN",
    "400,REFUSED",
    "302,REFUSED",
    "403,PAUSE"
  })
  void judgesGa4ByStatus(int status, Kind kind) throws InterruptedException {
    google.failWith(status, "");

    assertThat(send(google.destination().build()).kind()).isEqualTo(kind);
    assertThat(send(ServerGtm.of(google.url())).kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({
    "1,0,RETRY",
    "2,0,RETRY",
    "4,0,RETRY",
    "17,0,RETRY",
    "32,0,RETRY",
    "341,0,RETRY",
    "613,0,RETRY",
    "80004,0,RETRY",
    "368,0,PAUSE",
    "190,463,PAUSE",
    "3,0,PAUSE",
    "200,0,PAUSE",
    "100,33,PAUSE",
    "100,0,REFUSED",
    "100,2804003,REFUSED"
  })
  void judgesMetaByItsNumbers(int code, int subcode, Kind kind) throws InterruptedException {
    facebook.failWith(400, MetaStandIn.error(code, subcode));

    assertThat(send(facebook.destination().build()).kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "400|{\"error\": {\"code\": 100, \"is_transient\": true}}|RETRY",
        "502|<html>|RETRY",
        "200|<html>|UNCERTAIN",
        "404|<html>|PAUSE"
      })
  void judgesMetasOtherReplies(int status, String body, Kind kind) throws InterruptedException {
    facebook.failWith(status, body);

    assertThat(send(facebook.destination().build()).kind()).isEqualTo(kind);
  }

  @Test
  void passesOnRetryAfter() throws InterruptedException {
    google.failWith(
        exchange -> {
          exchange.getResponseHeaders().set("Retry-After", "7");
          Loopback.reply(exchange, 429, "text/plain", "");
        });

    assertThat(send(google.destination().build()).retryAfter()).hasSeconds(7);
  }

  @Test
  void retriesWhenNoConnectionWasMade() throws InterruptedException {
    Destination ga4 = google.destination().build();
    google.close();

    assertThat(send(ga4).kind()).isEqualTo(Kind.RETRY);
  }

  @Test
  void isUncertainWhenTheReplyBreaksOffIsHugeOrNeverComes() throws InterruptedException {
    google.failWith(exchange -> {});
    assertThat(send(google.destination().build()).kind()).isEqualTo(Kind.UNCERTAIN);

    google.failWith(200, "x".repeat(3 << 20));
    assertThat(send(google.destination().build()).kind()).isEqualTo(Kind.UNCERTAIN);

    CompletableFuture<Boolean> testEnded = new CompletableFuture<>();
    google.failWith(exchange -> testEnded.join());
    assertThat(send(google.destination().timeout(Duration.ofMillis(500)).build()))
        .hasToString("uncertain: no reply from 127.0.0.1 in 500 ms");
    testEnded.complete(true);
  }
}
