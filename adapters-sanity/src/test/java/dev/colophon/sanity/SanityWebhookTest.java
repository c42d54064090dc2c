package dev.colophon.sanity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.sanity.internal.SanityAdapter;
import dev.colophon.testing.WebhookContract;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SanityWebhookTest extends WebhookContract {
  /** Worked out apart from this code, from Sanity's description. */
  private static final String KNOWN_SIGNATURE =
      "t=1767607200000,v1=thKlJs0AEJH8oUVW8iq4fxiOCwhOFfyEx864m7Ibovc";

  @Override
  protected Webhook webhook(WebhookOptions options) {
    return new SanityAdapter().webhook(options);
  }

  @Override
  protected WebhookRequest call(String entryId) {
    return call("update", "{\"_id\":\"" + entryId + "\",\"_type\":\"post\"}").build();
  }

  @Override
  protected Duration usualMaxAge() {
    return Duration.ofHours(1);
  }

  private static WebhookRequest.Builder call(String operation, String body) {
    return post(body).header("sanity-operation", operation);
  }

  @Test
  void verifiesAKnownSignatureOverTheRawBytes() {
    WebhookRequest.Builder call =
        call("update", "{\"_id\":\"tea\",\"title\":\"Tea \\u0026 cake\"}")
            .header("sanity-webhook-signature", KNOWN_SIGNATURE);

    assertThat(webhook().read(call.build()).changes().get(0).content().title())
        .isEqualTo("Tea & cake");

    call.headers(Map.of("sanity-webhook-signature", List.of(KNOWN_SIGNATURE, KNOWN_SIGNATURE)));
    assertThatThrownBy(() -> webhook().read(call.build()))
        .isInstanceOf(VerificationException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "create,tea,PUBLISH,",
    "update,tea,PUBLISH,",
    "delete,tea,DELETE,",
    "create,drafts.tea,CREATE,DRAFT",
    "update,versions.spring.tea,UPDATE,DRAFT"
  })
  void tellsPublishingFromEditingByTheId(String operation, String id, Action action, Trait trait) {
    ContentChange change = change(call(operation, "{\"_id\":\"" + id + "\"}").build());

    assertThat(change.action()).isEqualTo(action);
    assertThat(change.content().id()).isEqualTo("tea");
    assertThat(change.traits()).isEqualTo(trait == null ? Set.of() : Set.of(trait));
  }

  @Test
  void givesNoChangeForTheDraftThatPublishingDeletesOrForAssets() {
    assertThat(changes(call("delete", "{\"_id\":\"drafts.tea\"}").build())).isEmpty();
    assertThat(changes(call("create", "{\"_id\":\"i\",\"_type\":\"sanity.imageAsset\"}").build()))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"title\":\"Tea\"}", "\"Tea\"", "7", "true", "null", "[]"})
  void takesTheIdFromTheHeaderWhenTheProjectionLacksIt(String body) {
    assertThat(
            change(call("update", body).header("sanity-document-id", "tea").build()).content().id())
        .isEqualTo("tea");
    assertThatThrownBy(() -> changes(call("update", body).build()))
        .hasMessageContaining("sanity-document-id");
  }

  @Test
  void trustsASignedOperationOverTheHeader() {
    assertThat(
            change(call("delete", "{\"_id\":\"tea\",\"_operation\":\"update\"}").build()).action())
        .isEqualTo(Action.PUBLISH);
  }

  @Test
  void tellsDeliveriesApartByTheirIdempotencyKey() {
    WebhookRequest.Builder call = call("tea").toBuilder();

    assertThat(change(call.header("idempotency-key", "\"a\"").build()).key())
        .isEqualTo(change(call.header("idempotency-key", "a").build()).key())
        .isNotEqualTo(change(call.header("idempotency-key", "b").build()).key());
  }

  @Test
  void takesOtherDatasetsAsSandboxesOnceTheLiveOneIsNamed() {
    WebhookRequest staging =
        webhook().sign(call("tea").toBuilder().header("sanity-dataset", "staging").build());
    Webhook told = webhook(options(SECRET, NOW).liveEnvironments(List.of("production")).build());

    assertThat(webhook().read(staging).changes().get(0).traits()).isEmpty();
    assertThat(told.read(staging).changes().get(0).traits()).containsExactly(Trait.SANDBOX);
  }
}
