package dev.colophon.hygraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.internal.Dates;
import dev.colophon.internal.Digests;
import dev.colophon.internal.webhook.Calls;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** Hygraph's {@code gcms-signature}: an HMAC of a JSON object that holds the body as a string. */
final class HygraphSignature {
  private static final String HEADER = "gcms-signature";

  // A call can wait in Hygraph's queue, and its retries may keep the first timestamp.
  private static final Duration USUAL_MAX_AGE = Duration.ofDays(1);

  private final WebhookOptions options;

  HygraphSignature(WebhookOptions options) {
    this.options = options;
  }

  /** Returns the environment, which is signed and stands nowhere else. */
  String verify(WebhookRequest request) {
    Map<String, String> parts = new HashMap<>();
    for (String part : Calls.requireHeader(request, HEADER).split(",", -1)) {
      String[] pair = part.strip().split("=", 2);
      parts.put(pair[0], pair[pair.length - 1]);
    }
    String given = parts.get("sign");
    String environment = parts.get("env");
    String time = parts.get("t");
    if (given == null || environment == null || time == null) {
      throw new VerificationException(
          "the " + HEADER + " header is not of the form sign=..., env=..., t=...");
    }
    Instant signed = Dates.ofEpoch(Calls.timestamp(time));
    String message = message(request, environment, time);
    if (!Calls.proves(given, options, secret -> compute(message, secret))) {
      String asGoWritesIt = escapeLikeGo(message);
      Calls.requireSignature(given, options, secret -> compute(asGoWritesIt, secret));
    }
    Calls.requireFresh(signed, options, USUAL_MAX_AGE);
    return environment;
  }

  WebhookRequest sign(WebhookRequest request, String environment) {
    String time = Long.toString(options.clock().instant().getEpochSecond());
    String signature = compute(message(request, environment, time), options.secrets().get(0));
    return request.toBuilder()
        .header(HEADER, "sign=" + signature + ", env=" + environment + ", t=" + time)
        .build();
  }

  private static String compute(String message, String secret) {
    return Base64.getEncoder()
        .encodeToString(Digests.hmac(secret.getBytes(UTF_8), message.getBytes(UTF_8)));
  }

  private static String message(WebhookRequest request, String environment, String time) {
    return "{\"Body\":%s,\"EnvironmentName\":%s,\"TimeStamp\":%s}"
        .formatted(quote(new String(request.body(), UTF_8)), quote(environment), time);
  }

  /** Quotes as JavaScript does. JSON libraries escape more, which changes the signature. */
  private static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
        + '"';
  }

  /** Hygraph's verifier leaves these characters alone, but a sender written in Go may not. */
  private static String escapeLikeGo(String message) {
    String escaped = message;
    for (char c : new char[] {'&', '<', '>', 0x2028, 0x2029}) {
      escaped = escaped.replace(String.valueOf(c), "\\u" + HexFormat.of().toHexDigits(c));
    }
    return escaped;
  }
}
