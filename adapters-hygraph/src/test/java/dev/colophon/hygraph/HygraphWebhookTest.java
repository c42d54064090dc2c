package dev.colophon.hygraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.hygraph.internal.HygraphAdapter;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HygraphWebhookTest extends WebhookContract {
  @Override
  protected Webhook webhook(WebhookOptions options) {
    return new HygraphAdapter().webhook(options);
  }

  @Override
  protected WebhookRequest call(String entryId) {
    return call("publish", entryId, "2026-01-05T09:00:00Z");
  }

  @Override
  protected Duration usualMaxAge() {
    return Duration.ofDays(1);
  }

  private static WebhookRequest call(String operation, String id, String updated) {
    return post("""
            {"operation": "%s", "data": {"__typename": "Post", "id": "%s", "stage": "PUBLISHED", "updatedAt": "%s",
             "localizations": [{"locale": "en", "title": "Tea"}, {"locale": "de", "title": "Tee"}]}}
            """
            .formatted(operation, id, updated))
        .build();
  }

  /** Both were worked out apart from this code: with JavaScript's quoting, and with Go's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "n5lYn7AZi8mwp0Ay2qnPjsjUr9TIwp/TJJmzlf1HMpk=",
        "eGTFu3yLFUDA2J7YacttyDJhIIi2U0OnwpxXi7A7AqY="
      })
  void verifiesAKnownSignatureThatCoversTheEnvironment(String signature) {
    WebhookRequest.Builder call =
        post("{\"operation\":\"publish\",\n\"data\":{\"id\":\"p1\",\"title\":\"<Tea> & \\\"cake\\\" 🍰\"}}")
            .header("gcms-signature", "sign=" + signature + ", env=master, t=1767607200");

    assertThat(webhook().read(call.build()).changes().get(0).content().title())
        .isEqualTo("<Tea> & \"cake\" 🍰");

    call.header("gcms-signature", "sign=" + signature + ", env=staging, t=1767607200");
    assertThatThrownBy(() -> webhook().read(call.build()))
        .isInstanceOf(VerificationException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "abc=",
        "sign=a, env=master",
        "sign=a, env=master, t=x",
        "sign=a, env=m, t=99999999999999999999",
        ",,="
      })
  void refusesAMalformedHeader(String header) {
    WebhookRequest call = call("e1").toBuilder().header("gcms-signature", header).build();

    assertThatThrownBy(() -> webhook().read(call))
        .isInstanceOf(VerificationException.class)
        .hasMessageContaining("signature");
  }

  @Test
  void readsTheAskedLocale() {
    Webhook german =
        webhook(
            options(SECRET, NOW).readOptions(ReadOptions.builder().locale("de").build()).build());

    assertThat(change(call("e1")).content().title()).isEqualTo("Tea");
    assertThat(german.read(german.sign(call("e1"))).changes().get(0).content().title())
        .isEqualTo("Tee");
  }

  @Test
  void goesByTheOperationAndNotByTheStage() {
    ContentChange unpublish = change(call("unpublish", "e1", "2026-01-05T09:00:00Z"));

    assertThat(unpublish.action()).isEqualTo(Action.UNPUBLISH);
    assertThat(unpublish.content().status()).isEqualTo(Status.DRAFT);
    assertThat(change(call("update", "e1", "2026-01-05T09:00:00Z")).traits())
        .containsExactly(Trait.DRAFT);
    assertThat(changes(call("transition_step", "e1", "2026-01-05T09:00:00Z"))).isEmpty();
  }

  @Test
  void takesALaterSnapshotAsANewChange() {
    assertThat(change(call("publish", "e1", "2026-01-05T09:30:00Z")).key())
        .isNotEqualTo(change(call("e1")).key());
  }

  @Test
  void tellsASandboxByTheSignedEnvironment() {
    Webhook staging = webhook(options(SECRET, NOW).liveEnvironments(List.of("staging")).build());

    assertThat(webhook().read(staging.sign(call("e1"))).changes().get(0).traits())
        .containsExactly(Trait.SANDBOX);
  }
}
