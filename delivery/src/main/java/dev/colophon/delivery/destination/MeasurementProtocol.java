package dev.colophon.delivery.destination;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.consent.Consent;
import dev.colophon.event.Event;
import dev.colophon.http.HttpReply;
import dev.colophon.internal.Digests;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The destination that {@link Ga4} builds. Server containers speak its protocol too. */
record MeasurementProtocol(String name, Ga4Mapping mapping, Endpoint endpoint, boolean validate)
    implements Destination {
  private static final int MOST_EVENTS = 25;

  // Google's limit is 130,000. The rest is room for what a request adds to its payloads.
  private static final int MOST_BYTES = 129_000;

  @Override
  public Prepared prepare(Event event, Consent consent) {
    return mapping.prepare(event, consent);
  }

  @Override
  public Outcome send(List<String> payloads) throws InterruptedException {
    ObjectNode request = request(payloads);
    if (validate) {
      request.put("validation_behavior", "ENFORCE_RECOMMENDATIONS");
    }
    return endpoint.post(
        request.toString(),
        validate ? MeasurementProtocol::judgeValidation : MeasurementProtocol::judge);
  }

  @Override
  public int maxBatchSize() {
    return MOST_EVENTS;
  }

  @Override
  public int maxBatchBytes() {
    return MOST_BYTES;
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

  private static ObjectNode request(List<String> payloads) {
    ObjectNode body = (ObjectNode) JsonInput.readOne(payloads.get(0));
    for (String payload : payloads.subList(1, payloads.size())) {
      body.withArray("events").add(JsonInput.readOne(payload).path("events").path(0));
    }
    return body;
  }

  /**
   * Google says not to repeat a request that failed; only these replies say that it was not read.
   */
  private static Outcome judge(HttpReply reply) {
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
  private static Outcome judgeValidation(HttpReply reply) {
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
