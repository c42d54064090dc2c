package dev.colophon.contentful;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.contentful.internal.ContentfulAdapter;
import dev.colophon.testing.WebhookContract;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookPayload;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentfulWebhookTest extends WebhookContract {
  @Override
  protected Webhook webhook(WebhookOptions options) {
    return new ContentfulAdapter().webhook(options);
  }

  @Override
  protected WebhookRequest call(String entryId) {
    return call("Entry.publish", "Entry", entryId, "master");
  }

  @Override
  protected Duration usualMaxAge() {
    return Duration.ofSeconds(30);
  }

  private static WebhookRequest call(String topic, String kind, String id, String environment) {
    return post("""
            {"sys": {"type": "%s", "id": "%s", "revision": 2, "createdAt": "2026-01-05T09:00:00Z",
                     "contentType": {"sys": {"id": "post"}}, "environment": {"sys": {"id": "%s"}}}}
            """
            .formatted(kind, id, environment))
        .header("X-Contentful-Topic", "ContentManagement." + topic)
        .build();
  }

  /** The signature was worked out apart from this code, from Contentful's description. */
  private static WebhookRequest knownCall(String path) {
    return WebhookRequest.builder("POST", path)
        .header("X-Contentful-Topic", "ContentManagement.Entry.publish")
        .header("X-Contentful-Timestamp", "1767607200000")
        .header(
            "X-Contentful-Signed-Headers",
            "x-contentful-timestamp,X-Contentful-Topic,x-contentful-signed-headers")
        .header(
            "X-Contentful-Signature",
            "0bf46fba2bb77eed517ee4db2bb7d3ebd07d417b9e3897cde35ae322b34a9a63")
        .header("X-Added-By-A-Proxy", "1")
        .body(
            "{\"sys\":{\"type\":\"Entry\",\"id\":\"e1\",\"revision\":1},\"fields\":{\"title\":{\"en-US\":\"Thé\"}}}"
                .getBytes(UTF_8))
        .build();
  }

  @Test
  void verifiesAKnownSignatureOverAPathWithAQuery() {
    WebhookPayload payload = webhook().read(knownCall("/hooks/a%20b?site=blog&x=1"));

    assertThat(payload.changes().get(0).content().title()).isEqualTo("Thé");
  }

  @Test
  void needsThePublicPathBehindAGateway() {
    WebhookRequest rewritten = knownCall("/a%20b?site=blog&x=1");
    Webhook told = webhook(options(SECRET, NOW).publicPath("/hooks/a%20b").build());

    assertThatThrownBy(() -> webhook().read(rewritten)).hasMessageContaining("signature");
    assertThat(told.read(rewritten).changes()).hasSize(1);
  }

  @Test
  void refusesAChangedTopic() {
    WebhookRequest changed =
        webhook().sign(call("e1")).toBuilder()
            .header("X-Contentful-Topic", "ContentManagement.Entry.delete")
            .build();

    assertThatThrownBy(() -> webhook().read(changed)).isInstanceOf(VerificationException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "create,CREATE,DRAFT",
    "save,UPDATE,DRAFT",
    "auto_save,UPDATE,AUTOSAVE",
    "archive,ARCHIVE,",
    "unarchive,UNARCHIVE,"
  })
  void readsTheActionFromTheTopic(String verb, Action action, Trait trait) {
    ContentChange change = change(call("Entry." + verb, "Entry", "e1", "master"));

    assertThat(change.action()).isEqualTo(action);
    assertThat(change.traits()).isEqualTo(trait == null ? Set.of() : Set.of(trait));
  }

  @Test
  void takesNoDatesFromARemovedEntry() {
    ContentChange unpublish = change(call("Entry.unpublish", "DeletedEntry", "e1", "master"));
    ContentChange delete = change(call("Entry.delete", "DeletedEntry", "e1", "master"));

    assertThat(unpublish.content().toMap())
        .containsOnlyKeys("source", "id", "type", "version", "origin");
    assertThat(delete.action()).isEqualTo(Action.DELETE);
    assertThat(delete.key()).isNotEqualTo(unpublish.key());
  }

  @Test
  void givesNoChangeForOtherTopics() {
    assertThat(changes(call("Asset.publish", "Asset", "a1", "master"))).isEmpty();
  }

  @Test
  void tellsASandboxByItsEnvironment() {
    WebhookRequest staging = webhook().sign(call("Entry.publish", "Entry", "e1", "staging"));
    Webhook stagingIsLive =
        webhook(options(SECRET, NOW).liveEnvironments(List.of("staging")).build());

    assertThat(webhook().read(staging).changes().get(0).traits()).containsExactly(Trait.SANDBOX);
    assertThat(stagingIsLive.read(staging).changes().get(0).traits()).isEmpty();
  }

  @Test
  void tellsDeliveriesApartByTheirIdempotencyKey() {
    WebhookRequest.Builder call = call("e1").toBuilder();

    assertThat(change(call.header("X-Contentful-Idempotency-Key", "a").build()).key())
        .isNotEqualTo(change(call.header("X-Contentful-Idempotency-Key", "b").build()).key());
  }
}
