package dev.colophon.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.colophon.Limits;
import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.content.ReadOptions;
import dev.colophon.http.HttpTransport;
import dev.colophon.testing.CmsStandIn;
import java.net.ConnectException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The faults that are the same for every CMS. */
class ApiTest {
  private final CmsStandIn cms = new CmsStandIn().answer("/", asked -> "{}");
  private final ClientOptions.Builder options = ClientOptions.builder();

  @AfterEach
  void stop() {
    cms.close();
  }

  private byte[] send(Request request) {
    return new Api("Acme", options.build(), unused -> body -> List.of()).send(request);
  }

  private Request get() {
    return Request.to(cms.url(""), "");
  }

  private ClientException failure(Request request) {
    return catchThrowableOfType(ClientException.class, () -> send(request));
  }

  @Test
  void givesUpAfterItsAttempts() {
    options.attempts(2);
    cms.next(502, "").next(503, "{\"message\": \"Back soon\"}");

    assertThat(failure(get())).hasMessage("Acme answered 503: Back soon");
    assertThat(cms.asked()).hasSize(2);
  }

  @Test
  void theWaitsOfOneRequestShareTheirLimit() {
    options.attempts(9).maxWait(Duration.ofMillis(50));
    cms.next(429, "", "Retry-After", "0.03").next(429, "", "Retry-After", "0.03");

    assertThat(failure(get())).hasMessage("Acme answered 429 (it asks for a wait of 30 ms)");
    assertThat(cms.asked()).hasSize(2);
  }

  @Test
  void readsAWaitThatIsADate() {
    cms.next(503, "", "Retry-After", "Fri, 31 Dec 2100 23:59:59 GMT");

    assertThat(failure(get())).hasMessageMatching(".*a wait of \\d+ d\\)");
  }

  @Test
  void aMutationIsRepeatedOnlyWhenItCannotHaveRun() {
    cms.next(429, "", "Retry-After", "0").next(503, "");

    assertThat(failure(GraphQlQueries.post(get(), "mutation { create }", Map.of())).status())
        .isEqualTo(503);
    assertThat(cms.asked()).hasSize(2);
  }

  @Test
  void aReadIsRepeatedAfterABrokenConnection() {
    cms.next(exchange -> exchange.sendResponseHeaders(200, 100));

    assertThat(send(GraphQlQueries.post(get(), "{ posts { id } }", Map.of())))
        .asString(UTF_8)
        .isEqualTo("{}");
  }

  @Test
  void aTimeOutIsNotRepeated() {
    AtomicInteger calls = new AtomicInteger();
    CompletableFuture<Void> released = new CompletableFuture<>();
    cms.next(exchange -> released.join());
    options
        .timeout(Duration.ofMillis(500))
        .transport(
            call -> {
              calls.incrementAndGet();
              return HttpTransport.standard().send(call);
            });

    ClientException failure = failure(get());
    released.complete(null);

    assertThat(failure).hasMessage("no reply from Acme at 127.0.0.1 in 500 ms");
    assertThat(calls).hasValue(1);
  }

  @Test
  void aTransportsMessageIsNotPassedOn() {
    options
        .attempts(1)
        .transport(
            call -> {
              throw new ConnectException("cannot reach " + call.url());
            });

    assertThat(failure(get().param("token", "s3cret")))
        .hasMessage("no connection to Acme at 127.0.0.1 (ConnectException)")
        .hasNoCause();
  }

  @Test
  void aReplyPastTheLimitIsRefusedOnce() {
    options.readOptions(
        ReadOptions.builder().limits(Limits.builder().documentBytes(10).build()).build());
    cms.next(200, "x".repeat(11));

    assertThat(failure(get())).hasMessageContaining("larger than the limit of 10 bytes");
    assertThat(cms.asked()).hasSize(1);
  }

  @Test
  void aBadTokenOrEndpointIsRefusedWithoutBeingQuoted() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> options.token("s3cret\nX: y"))
        .withMessageNotContaining("s3cret");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> options.endpoint(cms.url("?token=s3cret")))
        .withMessageNotContaining("s3cret");
    assertThat(options.token("pasted\r\n").build().token()).isEqualTo("pasted");
  }
}
