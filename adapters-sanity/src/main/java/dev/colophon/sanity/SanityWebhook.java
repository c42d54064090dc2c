package dev.colophon.sanity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.internal.Digests;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.webhook.Calls;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookPayload;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Sanity's calls. The body is whatever the owner projected, so headers fill its gaps. */
final class SanityWebhook implements Webhook {
  private static final String SIGNATURE = "sanity-webhook-signature";
  private static final Pattern SIGNATURE_FORM = Pattern.compile("t=(\\d+)[, ]+v1=([^, ]+)");
  private static final Set<String> OPERATIONS = Set.of("create", "update", "delete");

  // Sanity retries for up to half an hour, perhaps with the first timestamp.
  private static final Duration USUAL_MAX_AGE = Duration.ofHours(1);

  private final WebhookOptions options;
  private final SanityReader reader;

  SanityWebhook(WebhookOptions options) {
    Calls.refusePublicPath(Sanity.VENDOR, options);

    this.options = options;
    reader = new SanityReader(options.readOptions());
  }

  @Override
  public String source() {
    return Sanity.NAME;
  }

  @Override
  public WebhookRequest sign(WebhookRequest request) {
    String time = Long.toString(options.clock().millis());
    String signature = signature(time, request, options.secrets().get(0));
    return request.toBuilder().header(SIGNATURE, "t=" + time + ",v1=" + signature).build();
  }

  private void verify(WebhookRequest request) {
    Matcher header = SIGNATURE_FORM.matcher(Calls.requireHeader(request, SIGNATURE));
    if (!header.matches()) {
      throw new VerificationException(
          "the " + SIGNATURE + " header is not of the form t=...,v1=...");
    }
    String time = header.group(1);
    Calls.requireSignature(header.group(2), options, secret -> signature(time, request, secret));
    Calls.requireFresh(Instant.ofEpochMilli(Calls.timestamp(time)), options, USUAL_MAX_AGE);
  }

  private static String signature(String time, WebhookRequest request, String secret) {
    byte[] mac = Digests.hmac(secret.getBytes(UTF_8), (time + ".").getBytes(UTF_8), request.body());
    return Base64.getUrlEncoder().withoutPadding().encodeToString(mac);
  }

  @Override
  public WebhookPayload read(WebhookRequest request) {
    verify(request);
    JsonNode body = Calls.json(request, options);
    ObjectNode document = Nodes.merge(body, MissingNode.getInstance());
    if (Nodes.text(document, "_id") == null) {
      document.put("_id", request.header("sanity-document-id"));
    }
    DocumentId id = DocumentId.of(document);
    if (id == null) {
      throw new InputException("the body has no _id, and the call no sanity-document-id header");
    }
    String operation = operation(body, request);
    Action action = action(operation, id);
    if (action == null || !SanityReader.isContent(document)) {
      return WebhookPayload.empty();
    }
    String dataset = request.header("sanity-dataset");
    Content.Builder content =
        reader.readDocument(document, Map.of()).toBuilder()
            .origin("projectId", request.header("sanity-project-id"))
            .origin("dataset", dataset);
    if (action == Action.DELETE) {
      content.status(null);
    }
    String key = Digests.key(operation, document.path("_id"), delivery(request, body));
    return WebhookPayload.of(
        List.of(
            ContentChange.builder(key, action, content.build())
                .trait(Trait.DRAFT, id.isDraft())
                .trait(Trait.SANDBOX, Calls.isSandbox(dataset, options, false))
                .build()));
  }

  /** The header is not signed, so a projected {@code delta::operation()} wins over it. */
  private static String operation(JsonNode body, WebhookRequest request) {
    String projected = Nodes.kind(body, "_operation");
    if (OPERATIONS.contains(projected)) {
      return projected;
    }
    String header = request.header("sanity-operation");
    if (header == null) {
      throw new InputException("the call has no sanity-operation header");
    }
    return header;
  }

  /** Publishing writes the plain id and then deletes the draft, which is no change of its own. */
  private static @Nullable Action action(String operation, DocumentId id) {
    return switch (operation) {
      case "create" -> id.isDraft() ? Action.CREATE : Action.PUBLISH;
      case "update" -> id.isDraft() ? Action.UPDATE : Action.PUBLISH;
      case "delete" -> id.isDraft() ? null : Action.DELETE;
      default -> null;
    };
  }

  private static String delivery(WebhookRequest request, JsonNode body) {
    String key = Text.orNull(request.header("idempotency-key"));
    return key == null
        ? Digests.key(request.header("sanity-transaction-id"), body)
        : key.replace("\"", "");
  }
}
