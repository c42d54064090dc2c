package dev.colophon.contentful;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.Digests;
import dev.colophon.internal.webhook.Calls;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Contentful's request verification: an HMAC of the method, the path, some headers and the body.
 */
final class ContentfulSignature {
  private static final String SIGNATURE = "x-contentful-signature";
  private static final String SIGNED_HEADERS = "x-contentful-signed-headers";
  private static final String TIMESTAMP = "x-contentful-timestamp";
  private static final Duration USUAL_MAX_AGE = Duration.ofSeconds(30);
  private static final String KEPT_IN_QUERY = "-_.!~*'()";
  private static final String KEPT_IN_PATH = KEPT_IN_QUERY + ";/?:@&=+$,#";

  private final WebhookOptions options;

  ContentfulSignature(WebhookOptions options) {
    this.options = options;
  }

  void verify(WebhookRequest request) {
    String given = Calls.requireHeader(request, SIGNATURE);
    if (!signedHeaders(request).contains(TIMESTAMP)) {
      throw new VerificationException(
          "the signature does not cover the timestamp: " + SIGNED_HEADERS + " must list it");
    }
    Calls.requireSignature(given, options, secret -> compute(request, secret));
    long signed = Calls.timestamp(Calls.requireHeader(request, TIMESTAMP));
    Calls.requireFresh(Instant.ofEpochMilli(signed), options, USUAL_MAX_AGE);
  }

  WebhookRequest sign(WebhookRequest request) {
    Set<String> names = new TreeSet<>(request.headers().keySet());
    names.addAll(List.of(SIGNED_HEADERS, TIMESTAMP));
    names.remove(SIGNATURE);
    WebhookRequest.Builder signed =
        request.toBuilder()
            .header(TIMESTAMP, Long.toString(options.clock().millis()))
            .header(SIGNED_HEADERS, String.join(",", names));
    return signed.header(SIGNATURE, compute(signed.build(), options.secrets().get(0))).build();
  }

  private String compute(WebhookRequest request, String secret) {
    String headers =
        signedHeaders(request).stream()
            .filter(request.headers()::containsKey)
            .map(name -> name + ":" + request.header(name))
            .collect(Collectors.joining(";"));
    String head = request.method() + "\n" + signedPath(request.path()) + "\n" + headers + "\n";
    return HexFormat.of()
        .formatHex(Digests.hmac(secret.getBytes(UTF_8), head.getBytes(UTF_8), request.body()));
  }

  private static List<String> signedHeaders(WebhookRequest request) {
    return Arrays.stream(requireNonNullElse(request.header(SIGNED_HEADERS), "").split(",", -1))
        .map(name -> name.strip().toLowerCase(Locale.ROOT))
        .distinct()
        .sorted()
        .toList();
  }

  /** Contentful encodes the query, and then the whole once more. */
  private String signedPath(String arrived) {
    String[] parts = arrived.split("\\?", 2);
    String path = requireNonNullElse(options.publicPath(), parts[0]);
    boolean hasQuery = parts.length == 2 && !parts[1].isEmpty();
    return encode(hasQuery ? path + "?" + encode(parts[1], KEPT_IN_QUERY) : path, KEPT_IN_PATH);
  }

  private static String encode(String text, String kept) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }
}
