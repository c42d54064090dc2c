package dev.colophon.delivery.testing.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A vendor's endpoint on loopback, which records only what keeps the vendor's documented rules. */
public abstract class StandIn implements AutoCloseable {
  protected static final ObjectMapper JSON = new ObjectMapper();

  private final Loopback server = new Loopback();
  private final List<JsonNode> requests = Collections.synchronizedList(new ArrayList<>());
  private final List<JsonNode> events = Collections.synchronizedList(new ArrayList<>());
  private final List<String> violations = new CopyOnWriteArrayList<>();
  private volatile Loopback.Route outage;

  /** A documented rule was broken. */
  protected static final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Violation(String rule) {
      super(rule);
    }
  }

  /** Answers while the vendor is up. */
  protected abstract void answer(HttpExchange exchange, JsonNode body, int bytes)
      throws IOException;

  protected final void listenAt(String path) {
    server.route(
        path,
        exchange -> {
          byte[] bytes = exchange.getRequestBody().readAllBytes();
          JsonNode body = JSON.readTree(bytes);
          requests.add(body);
          Loopback.Route failure = outage;
          if (failure == null) {
            answer(exchange, body, bytes.length);
          } else {
            failure.answer(exchange);
          }
        });
  }

  protected static void rule(boolean kept, String rule) {
    if (!kept) {
      throw new Violation(rule);
    }
  }

  protected static boolean hasQuery(HttpExchange exchange, String pair) {
    return List.of(String.valueOf(exchange.getRequestURI().getQuery()).split("&")).contains(pair);
  }

  protected final void recordEvent(JsonNode event) {
    events.add(event);
  }

  protected final void recordViolation(Violation violation) {
    violations.add(violation.getMessage());
  }

  public final String url() {
    return server.url("");
  }

  /** Answers so until {@link #recover}. */
  public final void failWith(int status, String body) {
    failWith(exchange -> Loopback.reply(exchange, status, "application/json", body));
  }

  public final void failWith(Loopback.Route route) {
    outage = route;
  }

  public final void recover() {
    outage = null;
  }

  /** Returns the body of every request, whatever became of it. */
  public final List<JsonNode> requests() {
    return List.copyOf(requests);
  }

  /** Returns the events that the vendor would have taken, repeats included. */
  public final List<JsonNode> events() {
    return List.copyOf(events);
  }

  public final List<String> violations() {
    return violations;
  }

  @Override
  public final void close() {
    server.close();
  }
}
