package dev.colophon.cli;

import dev.colophon.delivery.WebhookResponse;
import dev.colophon.internal.JsonOutput;
import java.util.Map;

/** One of the server's answers. */
record Reply(int status, String json) {
  static Reply of(int status, Map<String, Object> body) {
    return new Reply(status, JsonOutput.PLAIN.write(body));
  }

  static Reply of(WebhookResponse response) {
    return new Reply(response.status(), response.body());
  }

  static Reply error(int status, String why) {
    return of(status, Map.of("error", why));
  }
}
