package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.config.Settings;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.internal.Durations;
import dev.colophon.webhook.WebhookRequest;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.util.JavalinException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The HTTP side of {@code serve}. Closing it lets the requests in progress finish. */
final class Server implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Server.class);
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

  private final String host;
  private final int maxBodyBytes;
  private final Tracker tracker;
  private final Metrics metrics;
  private final Map<String, WebhookReceiver> receivers = new LinkedHashMap<>();
  private final @Nullable EventsRoute events;
  private final Javalin javalin;

  Server(Settings settings, Tracker tracker) {
    this.tracker = tracker;
    host = settings.server().host();
    maxBodyBytes = settings.limits().requestBytes();
    metrics = new Metrics(tracker);
    settings
        .delivery()
        .receivers(tracker)
        .forEach((name, receiver) -> receivers.put(name, receiver.build()));
    String apiKey = settings.server().apiKey();
    events = apiKey == null ? null : new EventsRoute(apiKey, tracker, settings.limits());
    javalin = Javalin.create(this::configure);
    try {
      javalin.start(host, settings.server().port());
    } catch (JavalinException e) {
      throw new InputException(
          "cannot listen on " + host + ":" + settings.server().port() + ": " + rootCause(e), e);
    }
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.jetty.modifyServer(jetty -> jetty.insertHandler(new BodyReader(maxBodyBytes)));
    config.routes.post("/webhooks/{source}", this::webhook);
    config.routes.post("/events", context -> answer(context, "events", events(context)));
    config.routes.get("/health", context -> answer(context, Health.of(tracker.status())));
    config.routes.get(
        "/metrics", context -> context.contentType(Metrics.CONTENT_TYPE).result(metrics.scrape()));
    config.routes.exception(RuntimeException.class, Server::failed);
  }

  String url() {
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port();
  }

  List<String> routes() {
    List<String> routes = new ArrayList<>();
    receivers.keySet().forEach(name -> routes.add("POST /webhooks/" + name));
    routes.add(events == null ? "POST /events is off until server.api-key is set" : "POST /events");
    return routes;
  }

  private void webhook(Context context) {
    String source = context.pathParam("source");
    WebhookReceiver receiver = receivers.get(source);
    if (receiver == null) {
      answer(context, Reply.error(404, "no source of that name takes webhook calls"));
      return;
    }
    answer(
        context,
        "webhooks/" + source,
        BodyReader.withBody(
            context.req(), body -> Reply.of(receiver.receive(request(context, body)))));
  }

  private static WebhookRequest request(Context context, byte[] body) {
    Map<String, List<String>> headers = new HashMap<>();
    for (String name : Collections.list(context.req().getHeaderNames())) {
      headers.put(name, Collections.list(context.req().getHeaders(name)));
    }
    String query = context.queryString();
    return WebhookRequest.builder(
            "POST", context.req().getRequestURI() + (query == null ? "" : "?" + query))
        .headers(headers)
        .body(body)
        .build();
  }

  private Reply events(Context context) {
    if (events == null) {
      return Reply.error(404, "/events is off until server.api-key is set");
    }
    if (!events.admits(context.header("Authorization"))) {
      context.header("WWW-Authenticate", "Bearer");
      return Reply.error(401, "expected the header Authorization: Bearer <api-key>");
    }
    return BodyReader.withBody(context.req(), events::receive);
  }

  private void answer(Context context, String route, Reply reply) {
    metrics.countRequest(route, reply.status());
    answer(context, reply);
  }

  private static void answer(Context context, Reply reply) {
    context
        .status(reply.status())
        .contentType("application/json")
        .result(reply.json().getBytes(UTF_8));
  }

  /** The fault's message is left out, as it could quote the request. */
  private static void failed(RuntimeException fault, Context context) {
    LOG.error(
        "A request failed with {} at {}",
        fault.getClass().getName(),
        Arrays.stream(fault.getStackTrace()).limit(3).toList());
    answer(context, Reply.error(500, "unexpected fault"));
  }

  private static String rootCause(Throwable fault) {
    Throwable cause = fault.getCause();
    return cause != null
        ? rootCause(cause)
        : requireNonNullElse(fault.getMessage(), "no such address");
  }

  @Override
  public void close() {
    javalin.jettyServer().server().setStopTimeout(TIME_TO_FINISH.toMillis());
    try {
      javalin.stop();
    } catch (JavalinException e) {
      LOG.warn("Some requests did not finish in {}", Durations.describe(TIME_TO_FINISH));
    }
  }
}
