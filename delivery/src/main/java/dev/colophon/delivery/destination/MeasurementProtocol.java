package dev.colophon.delivery.destination;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.http.HttpReply;
import dev.colophon.internal.Digests;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The requests and replies of GA4's Measurement Protocol, which server containers speak too. */
final class MeasurementProtocol {
  static final String PATH = "/mp/collect";
  static final int MOST_EVENTS = 25;

  // Google's limit is 130,000. The rest is room for what a request adds to its payloads.
  static final int MOST_BYTES = 129_000;

  private MeasurementProtocol() {}

  /** Returns the URL's own path, or the usual one if it names a host alone. */
  static String pathOf(URI url) {
    return url.getRawPath().length() <= 1 ? PATH : url.getRawPath();
  }

  /** A payload is a whole request. Those with the same user can share one. */
  static Prepared payload(Map<String, Object> user, Map<String, Object> event) {
    Map<String, Object> body = new LinkedHashMap<>(user);
    body.put("events", List.of(event));
    String payload = JsonOutput.PLAIN.write(body);
    Refusal.unless(
        payload.getBytes(UTF_8).length <= MOST_BYTES,
        "the event is too large for GA4's limit of 130 kB");
    return Prepared.of(payload).inGroup(Digests.key(user));
  }

  static ObjectNode request(List<String> payloads) {
    ObjectNode body = (ObjectNode) JsonInput.readOne(payloads.get(0));
    for (String payload : payloads.subList(1, payloads.size())) {
      body.withArray("events").add(JsonInput.readOne(payload).path("events").path(0));
    }
    return body;
  }

  /**
   * Google says not to repeat a request that failed; only these replies say that it was not read.
   */
  static Outcome judge(HttpReply reply) {
    int status = reply.status();
    String said = "HTTP " + status;
    if (status / 100 == 2) {
      return Outcome.delivered();
    }
    return switch (status) {
      case 429, 503 -> Endpoint.retry(reply, said);
      case 401, 403 -> Outcome.pause(said + "; check the API secret and the endpoint");
      default -> status >= 500 ? Outcome.uncertain(said) : Outcome.refused(said);
    };
  }

  /** Google's descriptions quote the values that were sent, so only codes and places are kept. */
  static Outcome judgeValidation(HttpReply reply) {
    String faults =
        Endpoint.json(reply)
            .path("validationMessages")
            .valueStream()
            .map(
                fault ->
                    fault.path("validationCode").asText()
                        + " at "
                        + fault.path("fieldPath").asText("the body"))
            .collect(Collectors.joining(", "));
    return faults.isEmpty() ? judge(reply) : Outcome.refused("GA4's validation found " + faults);
  }
}
