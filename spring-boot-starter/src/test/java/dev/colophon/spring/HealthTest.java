package dev.colophon.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.OutboxException;
import dev.colophon.http.HttpReply;
import java.lang.reflect.Proxy;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class HealthTest {
  private final AtomicBoolean broken = new AtomicBoolean();

  @Test
  void isDownWhileTheOutboxFailsButNotWhileADestinationDoes() throws Exception {
    Destination failing =
        Ga4.builder("G-ABC123XYZ9", "secret")
            .transport(call -> HttpReply.of(503, Map.of(), new byte[0]))
            .build();

    try (RunningSite site =
        new RunningSite(
            Map.of("ga4", failing, "outbox", breakableOutbox()),
            "colophon.delivery.batch-delay=1ms",
            "colophon.delivery.close-timeout=10ms")) {
      site.get("/join");
      awaitHealth(site, 200, "\"UP\"", "degraded");

      broken.set(true);
      awaitHealth(site, 503, "\"DOWN\"", "the disk is gone");

      broken.set(false);
      awaitHealth(site, 200, "\"UP\"");
    }
  }

  private Outbox breakableOutbox() {
    Outbox memory = Outbox.memory();
    return (Outbox)
        Proxy.newProxyInstance(
            Outbox.class.getClassLoader(),
            new Class<?>[] {Outbox.class},
            (proxy, method, arguments) -> {
              if (broken.get()) {
                throw new OutboxException("the disk is gone");
              }
              return method.invoke(memory, arguments);
            });
  }

  private static void awaitHealth(RunningSite site, int status, String... words) {
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () -> {
              HttpResponse<String> health = site.get("/actuator/health");
              assertThat(health.body()).contains(words);
              assertThat(health.statusCode()).isEqualTo(status);
            });
  }
}
