package dev.colophon.hygraph;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Status;
import dev.colophon.internal.Digests;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import dev.colophon.internal.webhook.Calls;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookPayload;
import dev.colophon.webhook.WebhookRequest;
import java.util.List;
import java.util.stream.Stream;

/** Reads Hygraph's calls: an operation, and a snapshot of the entry. */
final class HygraphWebhook implements Webhook {
  private static final String USUAL_LIVE_ENVIRONMENT = "master";

  private final WebhookOptions options;
  private final HygraphSignature signature;
  private final HygraphReader reader;

  HygraphWebhook(WebhookOptions options) {
    Calls.refusePublicPath(Hygraph.VENDOR, options);

    this.options = options;
    signature = new HygraphSignature(options);
    reader = new HygraphReader(options.readOptions());
  }

  @Override
  public String source() {
    return Hygraph.NAME;
  }

  @Override
  public WebhookRequest sign(WebhookRequest request) {
    return signature.sign(
        request,
        options.liveEnvironments().stream().sorted().findFirst().orElse(USUAL_LIVE_ENVIRONMENT));
  }

  @Override
  public WebhookPayload read(WebhookRequest request) {
    String environment = signature.verify(request);
    JsonNode body = Calls.json(request, options);
    if (!body.hasNonNull("operation")) {
      throw Refusals.foreign(Hygraph.VENDOR, "operation and data", body);
    }
    Action action = Calls.BASIC_ACTIONS.get(Nodes.kind(body, "operation"));
    if (action == null) {
      return WebhookPayload.empty();
    }
    JsonNode entry = body.path("data");
    if (Nodes.text(entry, "id") == null) {
      throw Refusals.foreign(Hygraph.VENDOR, "an entry with an id under data", body);
    }
    EntryMapper mapper = reader.start(entry, null);
    mapper.content().origin("environment", environment);
    if (action == Action.UNPUBLISH) {
      // The snapshot is of the published copy, which is gone. The draft is what is left.
      mapper.content().status(Status.DRAFT);
    }
    boolean sandbox = !environment.equals(USUAL_LIVE_ENVIRONMENT);
    return WebhookPayload.of(
        List.of(
            ContentChange.builder(key(environment, action, entry), action, mapper.finish())
                .trait(Trait.DRAFT, action == Action.CREATE || action == Action.UPDATE)
                .trait(Trait.SANDBOX, Calls.isSandbox(environment, options, sandbox))
                .build()));
  }

  /** Hygraph sends no id of the delivery. */
  private static String key(String environment, Action action, JsonNode entry) {
    return Digests.key(
        environment,
        action,
        Stream.of("id", "stage", "updatedAt", "publishedAt").map(entry::path).toList());
  }
}
