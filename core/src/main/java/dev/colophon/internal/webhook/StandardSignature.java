package dev.colophon.internal.webhook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Digests;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * The signatures of Standard Webhooks 1.0 over {@code id.timestamp.body}: {@code v1} is an HMAC,
 * and {@code v1a} is Ed25519. Those of other versions are passed over.
 */
final class StandardSignature {
  private static final String ID = "webhook-id";
  private static final String TIMESTAMP = "webhook-timestamp";
  private static final String SIGNATURE = "webhook-signature";
  private static final String PREFIX = "whsec_";
  private static final String PUBLIC_PREFIX = "whpk_";
  private static final String ASYMMETRIC = "v1a,";

  /** Each takes a pass over the body, and anyone can send them. A rotation needs two. */
  private static final int MOST_ASYMMETRIC = 4;

  private static final Duration TOLERANCE = Duration.ofMinutes(5);

  private final WebhookOptions options;
  private final List<byte[]> keys = new ArrayList<>();
  private final List<Ed25519Key> publicKeys = new ArrayList<>();

  StandardSignature(WebhookOptions options) {
    this.options = options;
    for (String secret : options.secrets()) {
      Checks.require(
          !secret.startsWith("whsk_"),
          "the webhook secret is the sender's private key; give its whpk_ public key");
      // Never also a key of an HMAC, which anyone could then make.
      if (secret.startsWith(PUBLIC_PREFIX)) {
        publicKeys.add(new Ed25519Key(base64(secret.substring(PUBLIC_PREFIX.length()).strip())));
        continue;
      }
      boolean prefixed = secret.startsWith(PREFIX);
      byte[] decoded = base64(secret.substring(prefixed ? PREFIX.length() : 0).strip());
      Checks.require(
          !prefixed || decoded.length > 0, "the webhook secret is not Base64 after its whsec_");
      if (!prefixed) {
        keys.add(secret.getBytes(UTF_8));
      }
      // The scheme's own libraries decode a secret that has no prefix as well.
      if (decoded.length > 0) {
        keys.add(decoded);
      }
    }
  }

  /** Verifies a call, and returns its id. */
  String verify(WebhookRequest request) {
    String id = Calls.requireHeader(request, ID);
    String timestamp = Calls.requireHeader(request, TIMESTAMP);
    Instant signed = Instant.ofEpochSecond(Calls.timestamp(timestamp));
    // A sender that rotates its secret gives several signatures.
    String[] given = Calls.requireHeader(request, SIGNATURE).split(",? +", -1);
    boolean proved = false;
    for (byte[] key : keys) {
      String expected = signature(key, id, timestamp, request);
      for (String signature : given) {
        proved |= Digests.sameSecret(signature, expected);
      }
    }
    if (!proved && !provesAsymmetric(given, prefix(id, timestamp), request)) {
      throw new VerificationException(
          "no "
              + (publicKeys.isEmpty() ? "v1" : keys.isEmpty() ? "v1a" : "v1 or v1a")
              + " signature matches: the secret differs, or the call was changed on its way");
    }
    Calls.requireFresh(signed, options, TOLERANCE);
    Duration tolerance = requireNonNullElse(options.maxAge(), TOLERANCE);
    if (!tolerance.isZero() && signed.isAfter(options.clock().instant().plus(tolerance))) {
      throw new VerificationException(
          "the call's timestamp is in the future; it counts seconds, and the sender's clock must be right");
    }
    return id;
  }

  private boolean provesAsymmetric(String[] given, byte[] prefix, WebhookRequest request) {
    return Arrays.stream(given)
        .filter(signature -> signature.startsWith(ASYMMETRIC))
        .limit(MOST_ASYMMETRIC)
        .map(signature -> base64(signature.substring(ASYMMETRIC.length())))
        .anyMatch(
            signature ->
                publicKeys.stream()
                    .anyMatch(key -> key.verifies(signature, prefix, request.body())));
  }

  /** Signs a call. One without an id gets one from its body. */
  WebhookRequest sign(WebhookRequest request) {
    if (keys.isEmpty()) {
      throw new IllegalStateException("a whpk_ public key cannot sign; use a whsec_ secret");
    }
    String id =
        requireNonNullElse(
            request.header(ID), "msg_" + Digests.key(new String(request.body(), ISO_8859_1)));
    String timestamp = String.valueOf(options.clock().instant().getEpochSecond());
    return request.toBuilder()
        .header(ID, id)
        .header(TIMESTAMP, timestamp)
        .header(SIGNATURE, signature(keys.get(0), id, timestamp, request))
        .build();
  }

  private static String signature(byte[] key, String id, String timestamp, WebhookRequest request) {
    return "v1,"
        + Base64.getEncoder()
            .encodeToString(Digests.hmac(key, prefix(id, timestamp), request.body()));
  }

  private static byte[] prefix(String id, String timestamp) {
    return (id + "." + timestamp + ".").getBytes(UTF_8);
  }

  private static byte[] base64(String text) {
    try {
      return Base64.getDecoder().decode(text);
    } catch (IllegalArgumentException notBase64) {
      return new byte[0];
    }
  }
}
