package example.magazine.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One server on loopback that plays the five CMSs, GA4 and Meta. The property {@code stand-ins} is
 * its URL.
 */
public final class StandIns implements AutoCloseable {
  /** What a stand-in needs of a request. */
  record Call(String path, Map<String, String> query, JsonNode body) {}

  final Inbox inbox = new Inbox();
  final Vendors vendors = new Vendors();
  private final HttpServer server;

  private StandIns() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    route("/contentful", vendors::contentful);
    route("/sanity", vendors::sanity);
    route("/prismic", vendors::prismic);
    route("/datocms", vendors::datoCms);
    route("/hygraph", vendors::hygraph);
    route("/collector/ga4", inbox::ga4);
    route("/collector/meta", inbox::meta);
    server.start();
  }

  /** Starts the server, which stops with the application. */
  public static void startFor(ConfigurableApplicationContext application) {
    StandIns standIns = new StandIns();
    String url = "http://127.0.0.1:" + standIns.server.getAddress().getPort();
    application
        .getEnvironment()
        .getPropertySources()
        .addLast(new MapPropertySource("stand-ins", Map.of("stand-ins", url)));
    ((GenericApplicationContext) application).registerBean(StandIns.class, () -> standIns);
  }

  private void route(String path, Function<Call, Object> standIn) {
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            byte[] answer = JsonMapper.shared().writeValueAsBytes(standIn.apply(read(exchange)));
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, answer.length);
            exchange.getResponseBody().write(answer);
          }
        });
  }

  private static Call read(HttpExchange exchange) {
    Map<String, String> query = new HashMap<>();
    for (String pair :
        requireNonNullElse(exchange.getRequestURI().getRawQuery(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(
          URLDecoder.decode(parts[0], UTF_8),
          parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
    }
    return new Call(
        exchange.getRequestURI().getPath(),
        query,
        JsonMapper.shared().readTree(exchange.getRequestBody()));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
