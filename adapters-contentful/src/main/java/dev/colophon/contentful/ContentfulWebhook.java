package dev.colophon.contentful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.internal.Digests;
import dev.colophon.internal.Text;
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
import java.util.Map;

/** Reads Contentful's calls: the topic header tells the action, and the body is the entry. */
final class ContentfulWebhook implements Webhook {
  private static final String TOPIC = "X-Contentful-Topic";
  private static final String ENTRY_TOPIC = "ContentManagement.Entry.";
  private static final String USUAL_LIVE_ENVIRONMENT = "master";
  private static final Map<String, Action> ACTIONS =
      Map.of(
          "create", Action.CREATE,
          "save", Action.UPDATE,
          "auto_save", Action.UPDATE,
          "publish", Action.PUBLISH,
          "unpublish", Action.UNPUBLISH,
          "archive", Action.ARCHIVE,
          "unarchive", Action.UNARCHIVE,
          "delete", Action.DELETE);

  private final WebhookOptions options;
  private final ContentfulSignature signature;
  private final ContentfulReader reader;

  ContentfulWebhook(WebhookOptions options) {
    this.options = options;
    signature = new ContentfulSignature(options);
    reader = new ContentfulReader(options.readOptions());
  }

  @Override
  public String source() {
    return Contentful.NAME;
  }

  @Override
  public WebhookRequest sign(WebhookRequest request) {
    return signature.sign(request);
  }

  @Override
  public WebhookPayload read(WebhookRequest request) {
    signature.verify(request);
    String topic = request.header(TOPIC);
    if (topic == null) {
      throw new InputException("the call has no " + TOPIC + " header");
    }
    String verb = topic.startsWith(ENTRY_TOPIC) ? topic.substring(ENTRY_TOPIC.length()) : "";
    Action action = ACTIONS.get(verb);
    if (action == null) {
      return WebhookPayload.empty();
    }
    JsonNode body = Calls.json(request, options);
    String environment = Sys.id(body.path("sys").path("environment"));
    boolean sandbox = environment != null && !environment.equals(USUAL_LIVE_ENVIRONMENT);
    String delivery = Text.orNull(request.header("X-Contentful-Idempotency-Key"));
    String key = Digests.key(topic, Sys.id(body), delivery == null ? body : delivery);
    return WebhookPayload.of(
        List.of(
            ContentChange.builder(key, action, content(body))
                .trait(Trait.AUTOSAVE, verb.equals("auto_save"))
                .trait(Trait.DRAFT, verb.equals("create") || verb.equals("save"))
                .trait(Trait.SANDBOX, Calls.isSandbox(environment, options, sandbox))
                .build()));
  }

  private Content content(JsonNode body) {
    JsonNode sys = body.path("sys");
    if (Sys.id(body) == null) {
      throw Refusals.foreign(Contentful.VENDOR, "an entry with sys.id", body);
    }
    if (!Sys.kind(body).equals("DeletedEntry")) {
      return reader.readEntry(
          body, new Includes(MissingNode.getInstance(), MissingNode.getInstance()));
    }
    // Its dates are all the time of the removal, and say nothing of the entry.
    return Content.builder(Contentful.NAME)
        .id(Sys.id(body))
        .type(Sys.contentType(body))
        .version(Nodes.text(sys, "revision"))
        .origin("spaceId", Sys.id(sys.path("space")))
        .origin("environment", Sys.id(sys.path("environment")))
        .build();
  }
}
