package dev.colophon.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.Dates;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.webhook.StandardWebhook;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A call of a CMS's webhook, signed as that CMS signs it. Immutable: each change returns a copy.
 *
 * <pre>{@code
 * receiver.receive(WebhookCall.publish(Sanity.webhook(secret), "post-1").toRequest("/webhooks/sanity"));
 * }</pre>
 */
public final class WebhookCall {
  private final Webhook webhook;
  private final WebhookRequest unsigned;

  private WebhookCall(Webhook webhook, WebhookRequest unsigned) {
    this.webhook = webhook;
    this.unsigned = unsigned;
  }

  /** Returns a call with a JSON body of your own, for any adapter's webhook. */
  public static WebhookCall of(Webhook webhook, String body) {
    return new WebhookCall(
        webhook,
        WebhookRequest.builder("POST", "/")
            .header("Content-Type", "application/json")
            .body(body.getBytes(UTF_8))
            .build());
  }

  /**
   * Returns the call that says an entry was published. Each is a new publication, so no two count
   * as duplicates.
   *
   * @throws IllegalArgumentException if the kit has no sample for that CMS
   */
  public static WebhookCall publish(Webhook webhook, String id) {
    String name = webhook instanceof StandardWebhook ? "standard" : webhook.source();
    try (InputStream file = WebhookCall.class.getResourceAsStream("publish/" + name + ".json")) {
      if (file == null) {
        throw new IllegalArgumentException(
            "there is no sample call of " + webhook.source() + "; give a body to WebhookCall.of");
      }
      JsonNode sample =
          JsonInput.readOne(
              new String(file.readAllBytes(), UTF_8)
                  .replace(
                      "$revision",
                      Integer.toString(ThreadLocalRandom.current().nextInt(1, Integer.MAX_VALUE)))
                  .replace("$now", Dates.format(Instant.now()))
                  .replace("\"$id\"", JsonOutput.PLAIN.write(id)));
      WebhookCall call = of(webhook, sample.path("body").toString());
      for (Map.Entry<String, JsonNode> header : sample.path("headers").properties()) {
        call = call.header(header.getKey(), header.getValue().asText());
      }
      return call;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a copy with one more header, which is set before the call is signed. */
  public WebhookCall header(String name, String value) {
    return new WebhookCall(webhook, unsigned.toBuilder().header(name, value).build());
  }

  /** Signs it now, for a {@code WebhookReceiver} or a mock request. Some CMSs sign the path too. */
  public WebhookRequest toRequest(String path) {
    return webhook.sign(
        WebhookRequest.builder(unsigned.method(), path)
            .headers(unsigned.headers())
            .body(unsigned.body())
            .build());
  }

  /** Signs it now, to be sent to a running server. */
  public HttpRequest toHttp(URI url) {
    WebhookRequest signed =
        toRequest(url.getRawPath() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url)
            .method(signed.method(), HttpRequest.BodyPublishers.ofByteArray(signed.body()));
    signed.headers().forEach(request::header);
    return request.build();
  }
}
