package dev.colophon.prismic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.internal.Digests;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.webhook.Calls;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookPayload;
import dev.colophon.webhook.WebhookRequest;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads Prismic's calls, which carry the secret in the body, and ids alone. */
final class PrismicWebhook implements Webhook {
  private final WebhookOptions options;

  PrismicWebhook(WebhookOptions options) {
    Calls.refuseMaxAge(Prismic.VENDOR, options);
    Calls.refusePublicPath(Prismic.VENDOR, options);
    Calls.refuseLiveEnvironments(Prismic.VENDOR, options);

    this.options = options;
  }

  @Override
  public String source() {
    return Prismic.NAME;
  }

  @Override
  public WebhookRequest sign(WebhookRequest request) {
    JsonNode body = copy(Calls.json(request, options)).put("secret", options.secrets().get(0));
    return request.toBuilder().body(body.toString().getBytes(UTF_8)).build();
  }

  @Override
  public WebhookPayload read(WebhookRequest request) {
    JsonNode body = verified(request);
    return switch (Nodes.kind(body, "type")) {
      case "api-update" -> WebhookPayload.of(updates(body));
      // Each press of the button sends the same body, and each should show.
      case "test-trigger" ->
          WebhookPayload.of(List.of(change(UUID.randomUUID().toString(), Action.TEST, null, body)));
      default -> WebhookPayload.empty();
    };
  }

  /** Returns the body without its secret. */
  private JsonNode verified(WebhookRequest request) {
    JsonNode body;
    try {
      body = Calls.json(request, options);
    } catch (InputException e) {
      throw new InputException("the secret cannot be read from the body: " + e.getMessage(), e);
    }
    String given = body.path("secret").textValue();
    if (given == null) {
      throw new VerificationException("the body has no secret; is one set in Prismic's webhook?");
    }
    if (!Calls.proves(given, options, secret -> secret)) {
      throw new VerificationException("the secret in the body does not match");
    }
    return copy(body).without("secret");
  }

  private static List<ContentChange> updates(JsonNode body) {
    String ref = Nodes.text(body, "masterRef");
    String release = Digests.key(Nodes.text(body, "domain"), ref == null ? body : ref);
    return body.path("documents")
        .valueStream()
        .map(Nodes::text)
        .filter(Objects::nonNull)
        .distinct()
        .map(id -> change(Digests.key(release, id), Action.UPDATE, id, body))
        .toList();
  }

  private static ContentChange change(
      String key, Action action, @Nullable String id, JsonNode body) {
    Content content =
        Content.builder(Prismic.NAME)
            .id(id)
            .origin("repository", Nodes.text(body, "domain"))
            .build();
    return ContentChange.builder(key, action, content).ref(Nodes.text(body, "masterRef")).build();
  }

  private static ObjectNode copy(JsonNode body) {
    return Nodes.merge(body, MissingNode.getInstance());
  }
}
