package dev.colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A CMS on loopback that records what it is asked. Scripted replies come before its usual ones. */
public final class CmsStandIn implements AutoCloseable {
  /** A request as it arrived, with its parameters decoded. */
  public record Asked(
      String method, String path, Map<String, String> params, Headers headers, String body) {
    public String header(String name) {
      return headers.getFirst(name);
    }
  }

  private final Loopback server = new Loopback();
  private final List<Asked> asked = new CopyOnWriteArrayList<>();
  private final Queue<HttpHandler> script = new ConcurrentLinkedQueue<>();

  /** Answers at a path with the JSON for each request, unless a scripted reply is due. */
  public CmsStandIn answer(String path, Function<Asked, String> json) {
    return answer(path, 200, json);
  }

  /** Answers at a path with a status and a body that never change. */
  public CmsStandIn answer(String path, int status, String json) {
    return answer(path, status, asked -> json);
  }

  private CmsStandIn answer(String path, int status, Function<Asked, String> json) {
    server.route(
        path,
        exchange -> {
          Asked request = record(exchange);
          HttpHandler scripted = script.poll();
          if (scripted != null) {
            scripted.handle(exchange);
          } else {
            Loopback.reply(exchange, status, "application/json", json.apply(request));
          }
        });
    return this;
  }

  /** Scripts one reply. Headers are given as names and values in turn. */
  public CmsStandIn next(int status, String body, String... headers) {
    return next(
        exchange -> {
          for (int i = 0; i < headers.length; i += 2) {
            exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
          }
          Loopback.reply(exchange, status, "application/json", body);
        });
  }

  /** Scripts one reply of any kind. */
  public CmsStandIn next(HttpHandler reply) {
    script.add(reply);
    return this;
  }

  public String url(String path) {
    return server.url(path);
  }

  public List<Asked> asked() {
    return asked;
  }

  public Asked last() {
    return asked.get(asked.size() - 1);
  }

  private Asked record(HttpExchange exchange) throws IOException {
    Map<String, String> params = new LinkedHashMap<>();
    Pattern.compile("([^&=]+)=([^&]*)")
        .matcher(requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""))
        .results()
        .forEach(
            pair ->
                params.put(
                    URLDecoder.decode(pair.group(1), UTF_8),
                    URLDecoder.decode(pair.group(2), UTF_8)));
    Asked request =
        new Asked(
            exchange.getRequestMethod(),
            exchange.getRequestURI().getPath(),
            params,
            exchange.getRequestHeaders(),
            new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    asked.add(request);
    return request;
  }

  @Override
  public void close() {
    server.close();
  }
}
