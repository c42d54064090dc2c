package dev.colophon.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.delivery.WebhookResponse;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Text;
import dev.colophon.webhook.WebhookRequest;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes webhook calls at {@code POST /webhooks/{source}}, when it is mapped to {@code /webhooks/*}.
 * The path's last segment names the source. Thread-safe.
 *
 * <p>A signature is over the body's exact bytes, so no filter may read the body first.
 */
@SuppressWarnings("serial") // It is registered as an instance, which no container stores.
public final class WebhookServlet extends HttpServlet {
  private final Map<String, WebhookReceiver> receivers;

  private WebhookServlet(Map<String, WebhookReceiver> receivers) {
    this.receivers = Map.copyOf(receivers);
  }

  /**
   * Returns a servlet that gives each receiver the calls to its {@linkplain WebhookReceiver#name
   * name}.
   *
   * @throws IllegalArgumentException if two have the same name
   */
  public static WebhookServlet of(Collection<WebhookReceiver> receivers) {
    Map<String, WebhookReceiver> byName = new HashMap<>();
    for (WebhookReceiver receiver : receivers) {
      Checks.require(
          byName.put(receiver.name(), receiver) == null,
          "two receivers are called " + Text.quote(receiver.name()) + "; give one another name");
    }
    return new WebhookServlet(byName);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = request.getRequestURI();
    WebhookReceiver receiver = receivers.get(path.substring(path.lastIndexOf('/') + 1));
    if (receiver == null) {
      refuse(response, 404, "no source of that name takes webhook calls");
    } else if (!request.getMethod().equals("POST")) {
      response.setHeader("Allow", "POST");
      refuse(response, 405, "expected POST");
    } else if (request.getContentLengthLong() > receiver.requestBytes()) {
      refuse(
          response,
          413,
          "the body is larger than the limit of " + receiver.requestBytes() + " bytes");
    } else {
      WebhookResponse reply = receiver.receive(read(request, receiver.requestBytes() + 1));
      answer(response, reply.status(), reply.body());
    }
  }

  private static WebhookRequest read(HttpServletRequest request, int mostBytes) throws IOException {
    Map<String, List<String>> headers = new HashMap<>();
    for (String name : Collections.list(request.getHeaderNames())) {
      headers.put(name, Collections.list(request.getHeaders(name)));
    }
    String query = request.getQueryString();
    return WebhookRequest.builder(
            "POST", request.getRequestURI() + (query == null ? "" : "?" + query))
        .headers(headers)
        .body(request.getInputStream().readNBytes(mostBytes))
        .build();
  }

  private static void refuse(HttpServletResponse response, int status, String why)
      throws IOException {
    answer(response, status, JsonOutput.PLAIN.write(Map.of("error", why)));
  }

  private static void answer(HttpServletResponse response, int status, String json)
      throws IOException {
    response.setStatus(status);
    response.setContentType("application/json");
    response.getOutputStream().write(json.getBytes(UTF_8));
  }
}
