package dev.colophon.internal.webhook;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.Digests;
import dev.colophon.internal.Durations;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.Text;
import dev.colophon.internal.UnusedOptionException;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The checks that webhooks make of a call, each under the user's options. */
public final class Calls {
  private static final Pattern TIMESTAMP = Pattern.compile("[0-9]{1,15}");

  /** The actions that a CMS with no archive has, by their names. */
  public static final Map<String, Action> BASIC_ACTIONS =
      Map.of(
          "create",
          Action.CREATE,
          "update",
          Action.UPDATE,
          "publish",
          Action.PUBLISH,
          "unpublish",
          Action.UNPUBLISH,
          "delete",
          Action.DELETE);

  private Calls() {}

  /** Refuses a greatest age, for a CMS that signs no time: the user would trust in it. */
  public static void refuseMaxAge(String vendor, WebhookOptions options) {
    UnusedOptionException.throwIf(
        options.maxAge() != null,
        "webhook-max-age",
        vendor + " signs no time, so a call cannot be refused for its age");
  }

  /** Refuses a public path, for a CMS that does not sign it. */
  public static void refusePublicPath(String vendor, WebhookOptions options) {
    UnusedOptionException.throwIf(
        options.publicPath() != null,
        "webhook-public-path",
        vendor + " does not sign the path, so a gateway may rewrite it freely");
  }

  /** Refuses a list of live environments, for a CMS whose calls name none. */
  public static void refuseLiveEnvironments(String vendor, WebhookOptions options) {
    UnusedOptionException.throwIf(
        !options.liveEnvironments().isEmpty(),
        "live-environments",
        "the calls of " + vendor + " name no environment");
  }

  /** Returns a header that verification needs. */
  public static String requireHeader(WebhookRequest request, String name) {
    String value = Text.orNull(request.header(name));
    if (value == null) {
      throw new VerificationException(
          "the call has no " + name + " header; is the secret set in the CMS's webhook?");
    }
    return value;
  }

  /** Tells whether any secret gives that proof. All are tried, so the time does not tell which. */
  public static boolean proves(
      String given, WebhookOptions options, UnaryOperator<String> proofOfSecret) {
    boolean proved = false;
    for (String secret : options.secrets()) {
      proved |= Digests.sameSecret(given, proofOfSecret.apply(secret));
    }
    return proved;
  }

  /** Refuses a signature that no secret gives. */
  public static void requireSignature(
      String given, WebhookOptions options, UnaryOperator<String> signatureOfSecret) {
    if (!proves(given, options, signatureOfSecret)) {
      throw new VerificationException(
          "the signature does not match: the secret differs, or the call was changed on its way");
    }
  }

  /** Returns a timestamp's number. */
  public static long timestamp(String digits) {
    if (!TIMESTAMP.matcher(digits).matches()) {
      throw new VerificationException("the signature's timestamp is not a number");
    }
    return Long.parseLong(digits);
  }

  /** Refuses a call that is as old as the user's limit, or else the vendor's usual one. */
  public static void requireFresh(Instant signed, WebhookOptions options, Duration usualMaxAge) {
    Duration maxAge = requireNonNullElse(options.maxAge(), usualMaxAge);
    Duration age = Duration.between(signed, options.clock().instant());
    if (!maxAge.isZero() && age.compareTo(maxAge) >= 0) {
      throw new VerificationException(
          "the call's timestamp is "
              + Durations.describe(age)
              + " old, and the limit is "
              + Durations.describe(maxAge));
    }
  }

  /** Parses the body. */
  public static JsonNode json(WebhookRequest request, WebhookOptions options) {
    return JsonInput.readOne(request.body(), options.readOptions().limits());
  }

  /** Tells a sandbox by the user's list of live environments, or else by the vendor's own sign. */
  public static boolean isSandbox(
      @Nullable String environment, WebhookOptions options, boolean byVendorsSign) {
    return options.liveEnvironments().isEmpty()
        ? byVendorsSign
        : environment != null && !options.liveEnvironments().contains(environment);
  }
}
