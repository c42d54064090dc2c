package dev.colophon.datocms;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Content;
import dev.colophon.content.Status;
import dev.colophon.internal.Digests;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import dev.colophon.internal.webhook.Calls;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookPayload;
import dev.colophon.webhook.WebhookRequest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** Reads DatoCMS's calls. They are not signed: the owner sets an {@code Authorization} header. */
final class DatoCmsWebhook implements Webhook {
  private static final String AUTHORIZATION = "Authorization";

  private final WebhookOptions options;

  DatoCmsWebhook(WebhookOptions options) {
    Calls.refuseMaxAge(DatoCms.VENDOR, options);
    Calls.refusePublicPath(DatoCms.VENDOR, options);

    this.options = options;
  }

  @Override
  public String source() {
    return DatoCms.NAME;
  }

  @Override
  public WebhookRequest sign(WebhookRequest request) {
    return request.toBuilder().header(AUTHORIZATION, "Bearer " + options.secrets().get(0)).build();
  }

  private void verify(WebhookRequest request) {
    String given = credentials(Calls.requireHeader(request, AUTHORIZATION));
    if (!Calls.proves(given, options, secret -> secret)) {
      throw new VerificationException(
          "the Authorization header does not hold the secret, as a Bearer token or as Basic user:password");
    }
  }

  /** Returns the bearer token or the whole {@code user:password}; else "", which is no secret. */
  private static String credentials(String header) {
    String[] parts = header.split(" +", 2);
    try {
      return switch (parts.length == 2 ? parts[0].toLowerCase(Locale.ROOT) : "") {
        case "bearer" -> parts[1];
        case "basic" -> new String(Base64.getDecoder().decode(parts[1]), UTF_8);
        default -> "";
      };
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  @Override
  public WebhookPayload read(WebhookRequest request) {
    verify(request);
    JsonNode body = Calls.json(request, options);
    if (!body.hasNonNull("entity_type") || !body.hasNonNull("event_type")) {
      throw Refusals.foreign(DatoCms.VENDOR, "entity_type and event_type", body);
    }
    Action action = Calls.BASIC_ACTIONS.get(Nodes.kind(body, "event_type"));
    if (action == null || !Nodes.kind(body, "entity_type").equals("item")) {
      return WebhookPayload.empty();
    }
    Content content = content(body);
    boolean edit = action == Action.CREATE || action == Action.UPDATE;
    boolean sandbox = !body.path("is_environment_primary").asBoolean(true);
    return WebhookPayload.of(
        List.of(
            ContentChange.builder(key(body, action, content), action, content)
                .trait(Trait.DRAFT, edit && content.status() != Status.PUBLISHED)
                .trait(
                    Trait.SANDBOX,
                    Calls.isSandbox(Nodes.text(body, "environment"), options, sandbox))
                .build()));
  }

  private Content content(JsonNode body) {
    JsonNode entity = body.path("entity");
    if (Nodes.text(entity, "id") == null) {
      throw Refusals.foreign(DatoCms.VENDOR, "a record under entity", body);
    }
    EntryMapper mapper =
        new JsonApiRecords(List.of(entity), body.path("related_entities"), options.readOptions())
            .start(entity);
    mapper
        .content()
        .origin("siteId", Nodes.text(body, "site_id"))
        .origin("environment", Nodes.text(body, "environment"));
    return mapper.finish();
  }

  /** The body counts its own retries, so a hash of it would differ each time. */
  private static String key(JsonNode body, Action action, Content content) {
    String call = Nodes.text(body, "webhook_call_id");
    return call == null
        ? Digests.key(Nodes.text(body, "environment"), action, content.id(), content.version())
        : Digests.key(call, action, content.id());
  }
}
