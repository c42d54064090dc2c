package dev.colophon.delivery.destination;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.http.HttpReply;
import java.util.Map;

/**
 * Judges the Conversions API's replies by their numbers. Its texts are translated, and can quote
 * the token or a person's data, so none is passed on.
 */
final class MetaReplies {
  private static final int INVALID = 100;
  private static final int NO_SUCH_PIXEL = 33;
  private static final Map<Integer, String> FAULTS_BY_SUBCODE =
      Map.of(
          2804001, "fbc is malformed",
          2804003, "the event is too old",
          2804009, "a purchase has no value",
          2804050, "too little is known of the customer");

  private MetaReplies() {}

  static Outcome judge(HttpReply reply) {
    JsonNode body = Endpoint.json(reply);
    JsonNode error = body.path("error");
    if (error.path("code").isInt()) {
      return judgeError(reply, error);
    }
    int status = reply.status();
    if (status / 100 == 2) {
      return body.path("events_received").asInt() > 0
          ? Outcome.delivered()
          : Outcome.uncertain("HTTP " + status + " without events_received");
    }
    if (status >= 500 || status == 429 || status == 408) {
      return Endpoint.retry(reply, "HTTP " + status);
    }
    return status == 400 || status == 413
        ? Outcome.refused("HTTP " + status)
        : Outcome.pause("HTTP " + status + "; check the access token and the endpoint");
  }

  private static Outcome judgeError(HttpReply reply, JsonNode error) {
    int code = error.path("code").asInt();
    int subcode = error.path("error_subcode").asInt();
    String said = "error " + code + (subcode == 0 ? "" : "/" + subcode);
    if (code == 368) {
      return Outcome.pause(said + ": Meta has blocked the calls for a while");
    }
    if (error.path("is_transient").asBoolean() || reply.status() >= 500 || reply.status() == 429) {
      return Endpoint.retry(reply, said + ": a passing fault");
    }
    if (code == 3
        || code == 10
        || code / 100 == 2
        || (code == INVALID && subcode == NO_SUCH_PIXEL)) {
      return Outcome.pause(
          said + ": the pixel id is wrong, or the access token has no right to it");
    }
    return switch (code) {
      case 1, 2 -> Endpoint.retry(reply, said + ": a passing fault");
      case 4, 17, 32, 341, 613, 80004 -> Endpoint.retry(reply, said + ": too many calls");
      case 102, 190 -> Outcome.pause(said + ": the access token is invalid or has expired");
      default ->
          Outcome.refused(
              said + ": " + FAULTS_BY_SUBCODE.getOrDefault(subcode, "the event is invalid"));
    };
  }
}
