package dev.colophon.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.colophon.InputException;
import dev.colophon.Limits;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.destination.Meta;
import dev.colophon.internal.JsonInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;

/**
 * An HTTP server on loopback that stands where GA4, Meta or a server container would, and keeps the
 * events that arrive. Register it with {@code RegisterExtension}. It takes every request in their
 * forms, and does not judge one as the vendors would.
 */
public final class Collector extends Lifecycle
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        AfterAllCallback,
        AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final HttpServer server;
  private final List<Hit> hits = new ArrayList<>();
  private volatile int status = 200;

  private Collector(HttpServer server) {
    this.server = server;
  }

  /** Starts one on a free port. */
  public static Collector start() {
    try {
      Collector collector =
          new Collector(
              HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));
      collector.server.createContext("/", collector::answer);
      collector.server.start();
      return collector;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns its address, which serves as the {@code endpoint} of any destination. */
  public String url() {
    InetSocketAddress address = server.getAddress();
    String host = address.getAddress().getHostAddress();
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }

  /** Returns a GA4 destination that sends here. */
  public Destination ga4() {
    return Ga4.builder("G-TEST000000", "test-secret").endpoint(url()).build();
  }

  /** Returns a Meta destination that sends here. */
  public Destination meta() {
    return Meta.builder("100000000000001", "test-token").endpoint(url()).build();
  }

  /** Answers with this status from now on, such as 503. Only with 200 does it keep events. */
  public void answerWith(int status) {
    this.status = status;
  }

  /** Returns the events that have arrived in this test. */
  public synchronized List<Hit> hits() {
    return List.copyOf(hits);
  }

  /**
   * Returns the first event of this name, and fails if none has come within ten seconds.
   *
   * @param name as the vendor spells it: {@code purchase} for GA4, {@code Purchase} for Meta
   */
  public synchronized Hit await(String name) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      Optional<Hit> hit = hits.stream().filter(each -> each.name().equals(name)).findFirst();
      long left = deadline - System.nanoTime();
      if (hit.isPresent() || left <= 0) {
        return hit.orElseThrow(
            () -> new AssertionError("Expected an event " + name + ", but what came is " + hits));
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }

  /** Forgets the events, and answers 200 again. */
  @Override
  public synchronized void clear() {
    hits.clear();
    status = 200;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      int answer = status;
      List<Hit> arrived = List.of();
      try {
        arrived =
            Hit.allOf(
                JsonInput.readOne(exchange.getRequestBody().readAllBytes(), Limits.defaults()));
      } catch (InputException notJson) {
        answer = 400;
      }
      if (answer == 200) {
        keep(arrived);
      }
      byte[] reply =
          (answer == 200 ? "{\"events_received\":" + arrived.size() + "}" : "{}").getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(answer, reply.length);
      exchange.getResponseBody().write(reply);
    }
  }

  private synchronized void keep(List<Hit> arrived) {
    hits.addAll(arrived);
    notifyAll();
  }
}
