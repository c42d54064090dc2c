package dev.colophon.delivery.destination;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.InputException;
import dev.colophon.Limits;
import dev.colophon.http.HttpCall;
import dev.colophon.http.HttpReply;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Durations;
import dev.colophon.internal.JsonInput;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A vendor's URL, with its secret. No reason or message made here holds either. */
final class Endpoint {
  static final Duration USUAL_TIMEOUT = Duration.ofSeconds(10);

  private static final int LARGEST_REPLY = 1 << 20;
  private static final Pattern SECONDS = Pattern.compile("[0-9]{1,9}");

  private final URI url;
  private final HttpTransport transport;
  private final Duration timeout;

  Endpoint(
      URI base, String path, Map<String, Object> query, HttpTransport transport, Duration timeout) {
    List<String> pairs = new ArrayList<>();
    if (base.getRawQuery() != null) {
      pairs.add(base.getRawQuery());
    }
    query.forEach(
        (name, value) -> pairs.add(name + "=" + URLEncoder.encode(value.toString(), UTF_8)));
    String address = base.getScheme() + "://" + base.getRawAuthority() + path;
    url = URI.create(pairs.isEmpty() ? address : address + "?" + String.join("&", pairs));
    this.transport = requireNonNull(transport, "transport");
    Checks.require(timeout.toMillis() > 0, "the time-out must be more than zero");
    this.timeout = timeout;
  }

  /** Returns a secret without the line end that a file or a paste leaves on it. */
  static String secret(@Nullable String value, String what) {
    if (value == null || value.isBlank()) {
      throw new IllegalArgumentException(what + " is missing");
    }
    return value.strip();
  }

  /** Posts JSON, and lets the vendor's rules judge the reply if there is one. */
  Outcome post(String json, Function<HttpReply, Outcome> judge) throws InterruptedException {
    HttpCall call =
        HttpCall.builder("POST", url).json(json).timeout(timeout).replyLimit(LARGEST_REPLY).build();
    try {
      return judge.apply(transport.send(call));
    } catch (ConnectException e) {
      return Outcome.retry("no connection to " + url.getHost() + causeOf(e));
    } catch (HttpTimeoutException e) {
      return Outcome.uncertain(
          "no reply from " + url.getHost() + " in " + Durations.describe(timeout));
    } catch (IOException e) {
      return Outcome.uncertain("the call to " + url.getHost() + " broke off" + causeOf(e));
    }
  }

  /** Another transport's message could quote the URL, so only the kind of fault is given. */
  private static String causeOf(IOException fault) {
    Throwable cause = requireNonNullElse(fault.getCause(), fault);
    return " (" + cause.getClass().getSimpleName() + ")";
  }

  static Outcome retry(HttpReply reply, String reason) {
    String after = requireNonNullElse(reply.header("Retry-After"), "").strip();
    return Outcome.retry(
        reason, Duration.ofSeconds(SECONDS.matcher(after).matches() ? Long.parseLong(after) : 0));
  }

  /** Returns the reply's JSON; a missing node if it is something else, such as a proxy's page. */
  static JsonNode json(HttpReply reply) {
    try {
      return JsonInput.readOne(reply.body(), Limits.defaults());
    } catch (InputException notJson) {
      return MissingNode.getInstance();
    }
  }
}
