package dev.colophon.prismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.prismic.internal.PrismicAdapter;
import dev.colophon.testing.WebhookContract;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrismicWebhookTest extends WebhookContract {
  @Override
  protected Webhook webhook(WebhookOptions options) {
    return new PrismicAdapter().webhook(options);
  }

  @Override
  protected WebhookRequest call(String entryId) {
    return update("ref1", "\"" + entryId + "\"");
  }

  @Override
  protected Duration usualMaxAge() {
    return Duration.ZERO;
  }

  private static WebhookRequest update(String ref, String documents) {
    return post("{\"type\":\"api-update\",\"domain\":\"shop\",\"masterRef\":\"%s\",\"documents\":[%s]}"
            .formatted(ref, documents))
        .build();
  }

  @Test
  void givesOneUpdateForEachDocument() {
    assertThat(changes(update("ref1", "\"a\", \"b\"")))
        .extracting(ContentChange::action, change -> change.content().id())
        .containsExactly(tuple(Action.UPDATE, "a"), tuple(Action.UPDATE, "b"));
  }

  @Test
  void takesANewRefAsANewChange() {
    assertThat(change(update("ref1", "\"a\"")).key())
        .isNotEqualTo(change(update("ref2", "\"a\"")).key());
  }

  @Test
  void givesNoChangeForTheDocumentsOfARelease() {
    String body = "{\"type\":\"api-update\",\"releases\":{\"update\":[{\"documents\":[\"a\"]}]}}";

    assertThat(changes(post(body).build())).isEmpty();
  }

  @Test
  void comparesTheDecodedSecretAndShowsEachTest() {
    WebhookRequest test =
        post("{\"type\":\"test-trigger\",\"secret\":\"first\\u002dsecret\"}").build();
    ContentChange first = webhook().read(test).changes().get(0);

    assertThat(first.action()).isEqualTo(Action.TEST);
    assertThat(first.key()).isNotEqualTo(webhook().read(test).changes().get(0).key());
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "\"\"", "true", "[\"first-secret\"]"})
  void refusesASecretThatIsNotTheText(String secret) {
    WebhookRequest call = post("{\"type\":\"test-trigger\",\"secret\":" + secret + "}").build();

    assertThatThrownBy(() -> webhook().read(call)).isInstanceOf(VerificationException.class);
  }
}
