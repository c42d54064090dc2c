package dev.colophon.delivery;

import dev.colophon.internal.JsonOutput;
import java.util.Map;

/** What to answer a CMS's call with. Immutable. */
public final class WebhookResponse {
  private final int status;
  private final String body;

  WebhookResponse(int status, Map<String, Object> body) {
    this.status = status;
    this.body = JsonOutput.PLAIN.write(body);
  }

  /**
   * Returns the HTTP status: 200 once the changes are stored, or if there are none of interest; 401
   * if the call is not verified; 400 if it cannot be read; 413 if it is too large; 503 if the
   * outbox cannot take it, so that the CMS calls again.
   */
  public int status() {
    return status;
  }

  /**
   * Returns JSON for the CMS's log: {@code {"stored", "duplicates", "skipped"}} or {@code
   * {"error"}}.
   */
  public String body() {
    return body;
  }

  @Override
  public String toString() {
    return status + " " + body;
  }
}
